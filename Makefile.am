ACLOCAL_AMFLAGS = -I m4
AM_MAKEFLAGS = --no-print-directory
AM_CPPFLAGS = -include $(top_builddir)/config.h -I$(top_srcdir) \
	$(X11_CFLAGS) $(XRENDER_CFLAGS) $(PNG_CFLAGS) $(JPEG_CFLAGS) $(FREETYPE_CFLAGS) $(ASSIMP_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = $(XGFX_CFLAGS)
AM_LDFLAGS = -pthread

EXTRA_DIST = LICENSE README.md quickstart docs tests/summary
CLEANFILES =

# The two installed libraries export the API alone. The xgfx program and the tests link the same objects through
# libcore and libtoolkit, which lets them reach what is internal.
lib_LTLIBRARIES = libxgfx.la libxgfx-widgets.la
noinst_LTLIBRARIES = libcore.la libtoolkit.la
noinst_PROGRAMS =
EXTRA_PROGRAMS =

libxgfx_la_SOURCES =
libxgfx_la_LIBADD = libcore.la
libxgfx_la_LDFLAGS = $(AM_LDFLAGS) -version-info 0:0:0 -no-undefined
libxgfx_widgets_la_SOURCES =
libxgfx_widgets_la_LIBADD = libtoolkit.la libxgfx.la
libxgfx_widgets_la_LDFLAGS = $(libxgfx_la_LDFLAGS)

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = xgfx.pc xgfx-widgets.pc

# Whatever is installed is a promise; see docs/architecture.md.
apidir = $(includedir)/xgfx-0
nobase_api_HEADERS = \
	xgfx/base/api.h \
	xgfx/base/error.h \
	xgfx/base/monitor.h \
	xgfx/color/color.h \
	xgfx/geometry/mesh.h \
	xgfx/image/image.h \
	xgfx/image/rect.h \
	xgfx/math/matrix.h \
	xgfx/math/vector.h \
	xgfx/scene/model.h

libcore_la_LIBADD = $(PNG_LIBS) $(JPEG_LIBS) $(FREETYPE_LIBS)
libcore_la_SOURCES = \
	xgfx/base/array.h \
	xgfx/base/clock.h \
	xgfx/base/error.c \
	xgfx/base/limits.h \
	xgfx/base/monitor.c \
	xgfx/base/pool.c xgfx/base/pool.h \
	xgfx/base/random.h \
	xgfx/base/utf8.h \
	xgfx/color/color.c \
	xgfx/geometry/mesh.c \
	xgfx/image/image.c \
	xgfx/image/region.h \
	xgfx/math/matrix.c \
	xgfx/math/scalar.h \
	xgfx/scene/model.c

libtoolkit_la_LIBADD = $(XRENDER_LIBS) $(X11_LIBS)
libtoolkit_la_SOURCES =
liblabs_la_SOURCES =

# Tests: a program for each NAME_test.c. They find the source and the build tree through the environment.
check_LTLIBRARIES = tests/libsupport.la
tests_libsupport_la_SOURCES = tests/support/test.c tests/support/test.h
LDADD = tests/libsupport.la liblabs.la libtoolkit.la libcore.la $(CMOCKA_LIBS) $(XTEST_LIBS)
AM_TESTS_ENVIRONMENT = export XGFX_SOURCE='$(abs_top_srcdir)' XGFX_BUILD='$(abs_top_builddir)';
TESTS = $(check_PROGRAMS)
check_PROGRAMS = \
	tests/base/error_test \
	tests/base/pool_test \
	tests/color/color_test \
	tests/image/image_test \
	tests/math/matrix_test

check-local: check-TESTS
	@$(top_srcdir)/tests/summary $(TEST_LOGS)

include parts/app.am
include parts/files.am
include parts/render.am
include parts/toolkit.am
include parts/x11.am
include parts/flat.am
include parts/colour.am
include parts/hidden.am
include parts/trace.am
include parts/solids.am
