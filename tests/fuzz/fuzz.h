/* libFuzzer targets: each NAME.c but fuzz.c is one. See the script `run`. */
#ifndef XGFX_TESTS_FUZZ_FUZZ_H
#define XGFX_TESTS_FUZZ_FUZZ_H

#include "xgfx/io/format.h"

/* Where an input pretends to be, among the fixtures: it can name their libraries and textures. */
#define FUZZ_PATH "model/fuzz"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Ends the run, as a crash would, unless `fault` is NULL. */
void fuzz_report(const char *fault);

/* Reads the bytes in that format. The result must be a sound model, or else an error that has a message. */
int fuzz_model(const uint8_t *data, size_t size, xgfx_file_format format);

#endif
