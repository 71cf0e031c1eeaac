/* Where a ray first meets the world. For the tracer's own files. */
#ifndef XGFX_TRACE_CONTACT_H
#define XGFX_TRACE_CONTACT_H

#include "xgfx/trace/tracer.h"

typedef struct xgfx_contact {
    size_t object;
    float t;
    bool back;
    xgfx_hit hit;                 /* on a mesh */
    const xgfx_implicit *formula; /* or on a solid */
} xgfx_contact;

typedef enum xgfx_search_purpose {
    XGFX_SEARCH_SIGHT, /* culls as the objects' styles say */
    XGFX_SEARCH_BOUNCE,
    XGFX_SEARCH_SHADOW, /* leaves out objects that cast none */
} xgfx_search_purpose;

/* In the object's own coordinates, with the same t. */
xgfx_ray xgfx_ray_in_object(const xgfx_tracer *tracer, size_t object, xgfx_ray ray);

bool xgfx_find_contact(const xgfx_tracer *tracer, const xgfx_ray *ray, xgfx_search_purpose purpose,
                       xgfx_contact *contact);

/* The material is NULL if the model has none. */
const xgfx_material *xgfx_contact_material(const xgfx_tracer *tracer, const xgfx_contact *contact);
const xgfx_surface *xgfx_contact_surface(const xgfx_tracer *tracer, const xgfx_contact *contact);

#endif
