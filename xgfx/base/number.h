/* Numbers as text, with a decimal point whatever the locale. */
#ifndef XGFX_BASE_NUMBER_H
#define XGFX_BASE_NUMBER_H

enum { XGFX_NUMBER_SIZE = 32 };

/* Reads a finite decimal number such as -1.5e3, with no blanks before it. Returns where it ends, or NULL. */
const char *xgfx_parse_number(const char *text, double *value);

/* Writes like %g, rounded to that many significant digits (1 to 17). Returns `text`. */
char *xgfx_format_number(char text[XGFX_NUMBER_SIZE], double value, int digits);

/* The shortest text that reads back as exactly this float. Returns `text`. */
char *xgfx_format_float(char text[XGFX_NUMBER_SIZE], float value);

#endif
