#include "tests/bench/peer.h"

#define GL_GLEXT_PROTOTYPES
#include <stdio.h>
#include <stdlib.h>

#include <GL/osmesa.h>

#include "xgfx/color/rgb.h"
#include "xgfx/scene/view.h"

struct peer {
    OSMesaContext context;
    uint32_t unused_pixel; /* a context needs a buffer; frames go to framebuffer objects, so no copy is timed */
    int width, height;
    GLsizei index_count;
    GLuint program, drawn, resolved;
};

static const char lighting_source[] = "uniform vec3 eye;\n"
                                      "vec2 factors(vec3 at, vec3 normal) {\n"
                                      "    vec3 to_light = POINT ? normalize(LIGHT - at) : normalize(LIGHT);\n"
                                      "    float facing = dot(normal, to_light);\n"
                                      "    float mirror = dot(reflect(-to_light, normal), normalize(eye - at));\n"
                                      "    if (facing <= 0.0) return vec2(K.x, 0.0);\n"
                                      "    return vec2(K.x + K.y * facing, K.z * pow(max(mirror, 0.0), K.w));\n"
                                      "}\n";

static const char vertex_source[] = "uniform mat4 to_clip;\n"
                                    "layout(location = 0) in vec3 own_position;\n"
                                    "layout(location = 1) in vec3 own_normal;\n"
                                    "layout(location = 2) in vec2 own_uv;\n"
                                    "out vec3 position, normal; out vec2 uv, lit;\n"
                                    "void main() {\n"
                                    "    position = own_position; normal = own_normal; uv = own_uv;\n"
                                    "    lit = GOURAUD ? factors(position, normal) : vec2(1.0, 0.0);\n"
                                    "    gl_Position = to_clip * vec4(position, 1.0);\n"
                                    "}\n";

static const char fragment_source[] = "uniform sampler2D image;\n"
                                      "in vec3 position, normal; in vec2 uv, lit; out vec4 result;\n"
                                      "void main() {\n"
                                      "    vec2 light = PHONG ? factors(position, normalize(normal)) : lit;\n"
                                      "    vec3 color = TEXTURED ? COLOR * texture(image, uv).rgb : COLOR;\n"
                                      "    result = vec4(color * light.x + light.y, 1.0);\n"
                                      "}\n";

/* All that does not change between frames is a constant, which is the best case for Mesa's compiler. */
static bool compile(peer *mesa, const xgfx_scene *scene)
{
    const xgfx_style *style = &scene->objects->style;
    const xgfx_vec3 light = scene->lights->position;
    const xgfx_rgb color = xgfx_rgb_decode(style->color, scene->input_gamma);
    char constants[512];
    snprintf(constants, sizeof constants,
             "#version 330\nconst bool GOURAUD = bool(%d), PHONG = bool(%d), TEXTURED = bool(%d), POINT = bool(%d);\n"
             "const vec3 LIGHT = vec3(%g, %g, %g), COLOR = vec3(%g, %g, %g); const vec4 K = vec4(%g, %g, %g, %g);\n",
             style->shading == XGFX_SHADING_GOURAUD, style->shading == XGFX_SHADING_PHONG, style->texture != NULL,
             scene->lights->kind == XGFX_LIGHT_POINT, light.x, light.y, light.z, color.red, color.green, color.blue,
             style->ambient, style->diffuse, style->specular, style->shininess);
    mesa->program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        const char *sources[] = {constants, lighting_source, stage ? fragment_source : vertex_source};
        const GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 3, sources, NULL);
        glCompileShader(shader);
        glAttachShader(mesa->program, shader);
    }
    glLinkProgram(mesa->program);
    glUseProgram(mesa->program);
    return glGetError() == GL_NO_ERROR;
}

static void upload(GLenum kind, const void *items, size_t size)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(kind, buffer);
    glBufferData(kind, (GLsizeiptr)size, items, GL_STATIC_DRAW);
}

static void upload_mesh(peer *mesa, const xgfx_mesh *mesh)
{
    const void *attributes[] = {mesh->positions, mesh->normals, mesh->uvs};
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    for (GLuint i = 0; i < 3 && attributes[i]; i++) {
        const GLint floats = i < 2 ? 3 : 2;
        upload(GL_ARRAY_BUFFER, attributes[i], mesh->vertex_count * (size_t)floats * sizeof(float));
        glVertexAttribPointer(i, floats, GL_FLOAT, GL_FALSE, 0, NULL);
        glEnableVertexAttribArray(i);
    }
    upload(GL_ELEMENT_ARRAY_BUFFER, mesh->triangles, mesh->triangle_count * sizeof *mesh->triangles);
    mesa->index_count = (GLsizei)(3 * mesh->triangle_count);
}

/* OpenGL's first row is the bottom one. */
static void upload_texture(const xgfx_image *image, GLenum format)
{
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)format, image->width, image->height, 0, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
    for (int y = 0; y < image->height; y++)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, image->height - 1 - y, image->width, 1, GL_BGRA,
                        GL_UNSIGNED_INT_8_8_8_8_REV, xgfx_image_row(image, y));
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static GLuint new_framebuffer(const peer *mesa, GLenum format, GLsizei samples)
{
    const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT},
                 formats[] = {format, GL_DEPTH_COMPONENT32F};
    GLuint framebuffer, buffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (int i = 0; i < 2; i++) {
        glGenRenderbuffers(1, &buffer);
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, formats[i], mesa->width, mesa->height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, buffer);
    }
    return framebuffer;
}

static bool set_up(peer *mesa, const xgfx_scene *scene)
{
    const GLenum format = scene->gamma == XGFX_GAMMA_SRGB ? GL_SRGB8_ALPHA8 : GL_RGBA8;
    const xgfx_rgb background = xgfx_rgb_decode(scene->background, scene->input_gamma);
    upload_mesh(mesa, &scene->objects->model->mesh);
    if (scene->objects->style.texture)
        upload_texture(scene->objects->style.texture, format);
    mesa->resolved = new_framebuffer(mesa, format, 0);
    mesa->drawn = scene->antialias == XGFX_ANTIALIAS_MSAA4 ? new_framebuffer(mesa, format, 4) : mesa->resolved;
    glViewport(0, 0, mesa->width, mesa->height);
    glClearColor(background.red, background.green, background.blue, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    return compile(mesa, scene);
}

peer *peer_create(const xgfx_scene *scene, int width, int height)
{
    static const int wanted[] = {
        OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3, 0};
    peer *mesa = malloc(sizeof *mesa);
    if (!mesa)
        return NULL;
    *mesa = (peer){.context = OSMesaCreateContextAttribs(wanted, NULL), .width = width, .height = height};
    if (mesa->context && OSMesaMakeCurrent(mesa->context, &mesa->unused_pixel, GL_UNSIGNED_BYTE, 1, 1) &&
        set_up(mesa, scene))
        return mesa;
    peer_destroy(mesa);
    return NULL;
}

void peer_destroy(peer *mesa)
{
    if (mesa && mesa->context)
        OSMesaDestroyContext(mesa->context);
    free(mesa);
}

const char *peer_name(const peer *mesa)
{
    (void)mesa;
    return (const char *)glGetString(GL_RENDERER);
}

/* From (X, Y, depth) to OpenGL's cube, in which y is up and z runs from -w at the near plane to w at the far one. */
static xgfx_mat4 to_clip(const xgfx_view_volume *view)
{
    const float span = view->far - view->near;
    const xgfx_mat4 to_cube = {{
        {2 / (float)view->width, 0, -1, 0},
        {0, -2 / (float)view->height, 1, 0},
        {0, 0, (view->far + view->near) / span, -2 * view->far * view->near / span},
        {0, 0, 1, 0},
    }};
    return xgfx_mat4_multiply(to_cube, view->from_world);
}

void peer_draw(const peer *mesa, const xgfx_camera *camera)
{
    const xgfx_view_volume view = xgfx_camera_view(camera, mesa->width, mesa->height);
    const xgfx_mat4 matrix = to_clip(&view);
    glUniformMatrix4fv(glGetUniformLocation(mesa->program, "to_clip"), 1, GL_TRUE, matrix.at[0]);
    glUniform3f(glGetUniformLocation(mesa->program, "eye"), view.eye.x, view.eye.y, view.eye.z);
    glBindFramebuffer(GL_FRAMEBUFFER, mesa->drawn);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, mesa->index_count, GL_UNSIGNED_INT, NULL);
    if (mesa->drawn != mesa->resolved) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, mesa->resolved);
        glBlitFramebuffer(0, 0, mesa->width, mesa->height, 0, 0, mesa->width, mesa->height, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
    }
    glFinish();
}

void peer_read(const peer *mesa, const xgfx_image *image)
{
    glBindFramebuffer(GL_FRAMEBUFFER, mesa->resolved);
    for (int y = 0; y < mesa->height; y++)
        glReadPixels(0, mesa->height - 1 - y, mesa->width, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
                     xgfx_image_row(image, y));
}
