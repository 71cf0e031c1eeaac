/* The materials of an OBJ file. Its faces name them first, and its libraries are read last, so their order does not
 * matter and no texture is loaded that no face uses. */
#ifndef XGFX_IO_MTL_H
#define XGFX_IO_MTL_H

#include "xgfx/base/scanner.h"
#include "xgfx/io/builder.h"

/* Names are known by a 64-bit hash, which needs no bound on their length. */
typedef struct xgfx_name_set {
    XGFX_LIST(uint64_t) hashes;
    xgfx_distinct table;
} xgfx_name_set;

/* Start with zeros and the builder. */
typedef struct xgfx_mtl {
    xgfx_builder *builder;
    xgfx_name_set exact, loose; /* one name for each material; the loose one has no case, quotes or blanks */
    uint8_t *matches;           /* how well the definition that each material got fits its name */
    XGFX_LIST(char *) libraries;
    xgfx_name_set known_libraries;
} xgfx_mtl;

void xgfx_mtl_release(xgfx_mtl *mtl);

/* `usemtl`: makes that material the builder's current one. */
bool xgfx_mtl_use(xgfx_mtl *mtl, const char *name);

/* `mtllib`: notes one or more file names, any of which may have blanks in it. */
bool xgfx_mtl_add_libraries(xgfx_mtl *mtl, const char *names);

/* Reads the libraries. If they define none of the materials, the model is left without any. */
bool xgfx_mtl_finish(xgfx_mtl *mtl);

/* Reads one library; what is wrong with it is a warning. */
bool xgfx_mtl_read(xgfx_mtl *mtl, xgfx_input *input);

/* The statements of one material, for xgfx_mtl_read. */
typedef struct xgfx_mtl_definition {
    xgfx_material *material;
    bool has_dissolve;
} xgfx_mtl_definition;

bool xgfx_mtl_read_statement(xgfx_builder *builder, xgfx_scanner *scanner, xgfx_mtl_definition *definition);

#endif
