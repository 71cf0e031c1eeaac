ACLOCAL_AMFLAGS = -I m4
AM_MAKEFLAGS = --no-print-directory
AM_CPPFLAGS = -include $(top_builddir)/config.h -I$(top_srcdir) \
	$(X11_CFLAGS) $(XRENDER_CFLAGS) $(PNG_CFLAGS) $(JPEG_CFLAGS) $(FREETYPE_CFLAGS) $(ASSIMP_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = $(XGFX_CFLAGS)
AM_LDFLAGS = -pthread

# Each file is compiled once: the static libraries are made of the same objects as the shared ones.
AM_LIBTOOLFLAGS = --tag=disable-static
libxgfx_la_LIBTOOLFLAGS =
libxgfx_widgets_la_LIBTOOLFLAGS =

## What is built. The lists of files follow at the end.

# The two installed libraries export the API alone. The programs and the tests link the same objects through libcore
# and libtoolkit, which lets them reach what is internal.
lib_LTLIBRARIES = libxgfx.la libxgfx-widgets.la
libxgfx_la_SOURCES =
libxgfx_la_LIBADD = libcore.la
libxgfx_la_LDFLAGS = $(AM_LDFLAGS) -version-info 0:0:0 -no-undefined
libxgfx_widgets_la_SOURCES =
libxgfx_widgets_la_LIBADD = libtoolkit.la libcommon.la libxgfx.la
libxgfx_widgets_la_LDFLAGS = $(libxgfx_la_LDFLAGS)

# libcommon is the private code that both need. It has no state, and each gets a hidden copy.
noinst_LTLIBRARIES = libcommon.la libcore.la libtoolkit.la
libcore_la_LIBADD = libcommon.la $(PNG_LIBS) $(JPEG_LIBS) $(FREETYPE_LIBS)
libtoolkit_la_LIBADD = $(XRENDER_LIBS) $(X11_LIBS)

# Kernels are written once. libcore has them for the baseline, and these two for wider vectors.
if HAVE_X86_KERNELS
noinst_LTLIBRARIES += libavx2.la libavx512.la
libcore_la_LIBADD += libavx2.la libavx512.la
libavx2_la_SOURCES = $(kernel_sources) xgfx/geometry/bvh/search_kernel.c
libavx2_la_CFLAGS = $(AM_CFLAGS) -DXGFX_ISA_AVX2 -mavx2 -mfma -ffp-contract=fast
libavx512_la_SOURCES = $(kernel_sources)
libavx512_la_CFLAGS = $(AM_CFLAGS) -DXGFX_ISA_AVX512 -mavx512f -mavx512dq -mavx512vl -mfma -ffp-contract=fast
endif

noinst_LIBRARIES = liblabs.a
bin_PROGRAMS = demos/xgfx
demos_xgfx_SOURCES = demos/main.c
demos_xgfx_LDADD = liblabs.a libtoolkit.la libcore.la

noinst_PROGRAMS = demos/examples/gallery demos/examples/spin demos/examples/swatch
demos_examples_gallery_LDADD = libtoolkit.la libcore.la
demos_examples_spin_LDADD = libtoolkit.la libcore.la
demos_examples_swatch_LDADD = libtoolkit.la libcore.la

## What else is installed.

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = xgfx.pc xgfx-widgets.pc
dist_doc_DATA = LICENSE README.md
desktopdir = $(datadir)/applications
dist_desktop_DATA = packaging/xgfx.desktop
icondir = $(datadir)/icons/hicolor/scalable/apps
dist_icon_DATA = packaging/xgfx.svg
mimedir = $(datadir)/mime/packages
dist_mime_DATA = packaging/xgfx.xml
completiondir = $(datadir)/bash-completion/completions

# The manual page and the completion come from the program's parameter tables, and a cross build cannot run it.
if !CROSS_COMPILING
man1_MANS = xgfx.1
completion_DATA = xgfx.bash
endif
xgfx.1: demos/xgfx$(EXEEXT) packaging/make-manual
	$(AM_V_GEN)$(srcdir)/packaging/make-manual demos/xgfx >$@.part && mv $@.part $@
xgfx.bash: demos/xgfx$(EXEEXT) packaging/make-completion
	$(AM_V_GEN)$(srcdir)/packaging/make-completion demos/xgfx >$@.part && mv $@.part $@

pictures: demos/xgfx$(EXEEXT)
	$(srcdir)/docs/draw-pictures demos/xgfx

## Tests: a program for each NAME_test.c. They find the source and the build tree through the environment.

AM_TESTS_ENVIRONMENT = export XGFX_SOURCE='$(abs_top_srcdir)' XGFX_BUILD='$(abs_top_builddir)';
TESTS = $(check_PROGRAMS)
check_LIBRARIES = tests/libsupport.a
LDADD = tests/libsupport.a liblabs.a libtoolkit.la libcore.la $(CMOCKA_LIBS) $(XTEST_LIBS)
tests_io_failure_test_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc

# Programs that tests run.
noinst_PROGRAMS += tests/io/same_image
tests_io_same_image_LDADD = libcore.la
if HAVE_XTEST
noinst_PROGRAMS += tests/gui/client
tests_gui_client_LDADD = libtoolkit.la libcore.la
endif

check-local: check-TESTS
	@$(top_srcdir)/tests/summary $(TEST_LOGS)

## make bench [SIZE=1920x1080] [MESHES='a.obj b.stl']

EXTRA_PROGRAMS = tests/bench/bench tests/bench/rays
tests_bench_bench_SOURCES = tests/bench/bench.c tests/bench/peer.h
tests_bench_bench_LDADD = libcore.la $(OSMESA_LIBS)
if HAVE_OSMESA
tests_bench_bench_SOURCES += tests/bench/peer.c
else
tests_bench_bench_SOURCES += tests/bench/no_peer.c
endif
tests_bench_rays_LDADD = libcore.la -lembree3

# One after the other, also under make -j.
bench: tests/bench/bench$(EXEEXT)
	tests/bench/bench $(SIZE) $(MESHES)
	@$(MAKE) $(AM_MAKEFLAGS) bench-rays

if HAVE_EMBREE
bench-rays: tests/bench/rays$(EXEEXT)
	tests/bench/rays $(MESHES)
else
bench-rays:
	@echo "bench-rays: skipped, since Embree 3 is not installed"
endif

.PHONY: bench bench-rays pictures
CLEANFILES = $(EXTRA_PROGRAMS) xgfx.1 xgfx.bash

## The files.

EXTRA_DIST = \
	docs \
	packaging/make-completion \
	packaging/make-manual \
	quickstart \
	tests/corpus-check \
	tests/fixtures \
	tests/fuzz \
	tests/install \
	tests/summary

# Whatever is installed is a promise; see docs/architecture.md.
apidir = $(includedir)/xgfx-0
nobase_api_HEADERS = \
	widgets/app.h \
	widgets/controls.h \
	widgets/layout.h \
	widgets/menu.h \
	widgets/theme.h \
	widgets/ui.h \
	widgets/widget.h \
	xgfx-widgets.h \
	xgfx.h \
	xgfx/base/api.h \
	xgfx/base/error.h \
	xgfx/base/monitor.h \
	xgfx/color/color.h \
	xgfx/draw/font.h \
	xgfx/draw/paint.h \
	xgfx/event/device.h \
	xgfx/event/event.h \
	xgfx/event/loop.h \
	xgfx/geometry/mesh.h \
	xgfx/geometry/surface.h \
	xgfx/image/image.h \
	xgfx/image/rect.h \
	xgfx/io/io.h \
	xgfx/math/matrix.h \
	xgfx/math/vector.h \
	xgfx/param/param.h \
	xgfx/param/preset.h \
	xgfx/render/renderer.h \
	xgfx/scene/camera.h \
	xgfx/scene/light.h \
	xgfx/scene/model.h \
	xgfx/scene/scene.h \
	xgfx/x11/display.h

kernel_sources = \
	xgfx/render/kernels/cull.c \
	xgfx/render/kernels/effects.c \
	xgfx/render/kernels/environment.c \
	xgfx/render/kernels/filter.c \
	xgfx/render/kernels/interpolate.c \
	xgfx/render/kernels/kernels.h \
	xgfx/render/kernels/lamps.c \
	xgfx/render/kernels/light.c \
	xgfx/render/kernels/mapped.c \
	xgfx/render/kernels/packets.c \
	xgfx/render/kernels/raster.c \
	xgfx/render/kernels/resolve.c \
	xgfx/render/kernels/texture.c \
	xgfx/render/kernels/tile.c \
	xgfx/render/kernels/transfer.h \
	xgfx/render/kernels/triangles.h \
	xgfx/render/kernels/vertices.c

libcommon_la_SOURCES = \
	xgfx/base/number.c xgfx/base/number.h \
	xgfx/base/path.c xgfx/base/path.h \
	xgfx/base/text_buffer.c xgfx/base/text_buffer.h \
	xgfx/base/utf8.c xgfx/base/utf8.h \
	xgfx/image/region.c xgfx/image/region.h \
	xgfx/param/field.c xgfx/param/field.h \
	xgfx/param/history.c xgfx/param/history.h \
	xgfx/param/names.c xgfx/param/names.h \
	xgfx/param/value.c xgfx/param/value.h

libcore_la_SOURCES = $(kernel_sources) \
	xgfx/base/array.h \
	xgfx/base/ascii.h \
	xgfx/base/bulk.c xgfx/base/bulk.h \
	xgfx/base/bytes.h \
	xgfx/base/clock.h \
	xgfx/base/distinct.c xgfx/base/distinct.h \
	xgfx/base/error.c \
	xgfx/base/input.c xgfx/base/input.h \
	xgfx/base/limits.h \
	xgfx/base/lines.c xgfx/base/lines.h \
	xgfx/base/memory.h \
	xgfx/base/monitor.c \
	xgfx/base/observer.h \
	xgfx/base/output.c xgfx/base/output.h \
	xgfx/base/pool.c xgfx/base/pool.h \
	xgfx/base/random.h \
	xgfx/base/scanner.c xgfx/base/scanner.h \
	xgfx/base/system.h \
	xgfx/color/cie1931.c \
	xgfx/color/color.c \
	xgfx/color/encoder.h \
	xgfx/color/gamut.c xgfx/color/gamut.h \
	xgfx/color/models.c xgfx/color/models.h \
	xgfx/color/pixel.h \
	xgfx/color/rgb.h \
	xgfx/color/spectrum.c xgfx/color/spectrum.h \
	xgfx/draw/blend.h \
	xgfx/draw/clip_polygon.h \
	xgfx/draw/clip_segment.c xgfx/draw/clip_segment.h \
	xgfx/draw/conic.c \
	xgfx/draw/faces.c \
	xgfx/draw/font.c \
	xgfx/draw/glyph.h \
	xgfx/draw/line.c xgfx/draw/line.h \
	xgfx/draw/neighbours.c xgfx/draw/neighbours.h \
	xgfx/draw/overlay.c xgfx/draw/overlay.h \
	xgfx/draw/paint.c \
	xgfx/draw/polygon.c xgfx/draw/polygon.h \
	xgfx/draw/scanline.c xgfx/draw/scanline.h \
	xgfx/draw/strokes.c \
	xgfx/draw/sutherland_hodgman.c \
	xgfx/draw/weiler_atherton.c \
	xgfx/event/device.c \
	xgfx/event/loop.c \
	xgfx/event/match.h \
	xgfx/event/queue.c xgfx/event/queue.h \
	xgfx/geometry/assemble.c xgfx/geometry/assemble.h \
	xgfx/geometry/bezier.c xgfx/geometry/bezier.h \
	xgfx/geometry/bicubic.c xgfx/geometry/bicubic.h \
	xgfx/geometry/bvh.h \
	xgfx/geometry/bvh/build.c \
	xgfx/geometry/bvh/plain.c \
	xgfx/geometry/bvh/search.c \
	xgfx/geometry/bvh/search_kernel.c \
	xgfx/geometry/bvh/split.c xgfx/geometry/bvh/split.h \
	xgfx/geometry/bvh/tree.h \
	xgfx/geometry/displace.c xgfx/geometry/displace.h \
	xgfx/geometry/figure.c xgfx/geometry/figure.h \
	xgfx/geometry/mesh.c \
	xgfx/geometry/normals.c xgfx/geometry/normals.h \
	xgfx/geometry/point3.h \
	xgfx/geometry/point_tree.c xgfx/geometry/point_tree.h \
	xgfx/geometry/ray.c xgfx/geometry/ray.h \
	xgfx/geometry/section.c xgfx/geometry/section.h \
	xgfx/geometry/shapes.c xgfx/geometry/shapes.h \
	xgfx/geometry/surface.c \
	xgfx/geometry/triangulate.c xgfx/geometry/triangulate.h \
	xgfx/geometry/watertight.h \
	xgfx/image/anaglyph.h \
	xgfx/image/antialias.c xgfx/image/antialias.h \
	xgfx/image/census.c xgfx/image/census.h \
	xgfx/image/convert.c xgfx/image/convert.h \
	xgfx/image/coverage.c xgfx/image/coverage.h \
	xgfx/image/cut.c xgfx/image/cut.h \
	xgfx/image/dither.c xgfx/image/dither.h \
	xgfx/image/fourier.c xgfx/image/fourier.h \
	xgfx/image/frequency.c xgfx/image/frequency.h \
	xgfx/image/histogram.c xgfx/image/histogram.h \
	xgfx/image/image.c \
	xgfx/image/kmeans.c xgfx/image/kmeans.h \
	xgfx/image/mosaic.c xgfx/image/mosaic.h \
	xgfx/image/palette.c xgfx/image/palette.h \
	xgfx/image/quantize.c xgfx/image/quantize.h \
	xgfx/image/screen.c xgfx/image/screen.h \
	xgfx/image/signal.c xgfx/image/signal.h \
	xgfx/image/warp.c xgfx/image/warp.h \
	xgfx/io/builder.c xgfx/io/builder.h \
	xgfx/io/builder_elements.c \
	xgfx/io/builder_finish.c \
	xgfx/io/codecs.h \
	xgfx/io/exif.c \
	xgfx/io/format.c xgfx/io/format.h \
	xgfx/io/image_file.c \
	xgfx/io/list.h \
	xgfx/io/materials.c xgfx/io/materials.h \
	xgfx/io/model_file.c \
	xgfx/io/mtl.c xgfx/io/mtl.h \
	xgfx/io/mtl_statement.c \
	xgfx/io/obj.c \
	xgfx/io/obj_export.c xgfx/io/obj_export.h \
	xgfx/io/off.c \
	xgfx/io/patch_file.c xgfx/io/patch_file.h \
	xgfx/io/ply.c xgfx/io/ply.h \
	xgfx/io/ply_header.c \
	xgfx/io/pnm.c \
	xgfx/io/readers.h \
	xgfx/io/stl.c \
	xgfx/io/text_file.c \
	xgfx/math/affine.c xgfx/math/affine.h \
	xgfx/math/lanes/algebra.h \
	xgfx/math/lanes/lanes.h \
	xgfx/math/lanes/portable.h \
	xgfx/math/lanes/x86.h \
	xgfx/math/matrix.c \
	xgfx/math/noise.c xgfx/math/noise.h \
	xgfx/math/plane.h \
	xgfx/math/scalar.h \
	xgfx/math/transform.c xgfx/math/transform.h \
	xgfx/math/vector_double.h \
	xgfx/param/param.c \
	xgfx/param/preset.c \
	xgfx/param/relative.c xgfx/param/relative.h \
	xgfx/render/chart.c xgfx/render/chart.h \
	xgfx/render/clip.c xgfx/render/clip.h \
	xgfx/render/explain.c xgfx/render/explain.h \
	xgfx/render/mirror.c xgfx/render/mirror.h \
	xgfx/render/outline.c xgfx/render/outline.h \
	xgfx/render/pass.c xgfx/render/pass.h \
	xgfx/render/plain/plain.c xgfx/render/plain/plain.h \
	xgfx/render/plain/point.c xgfx/render/plain/point.h \
	xgfx/render/plain/raster.c xgfx/render/plain/raster.h \
	xgfx/render/plain/shade.c xgfx/render/plain/shade.h \
	xgfx/render/renderer.c \
	xgfx/render/shadow.c xgfx/render/shadow.h \
	xgfx/render/surface.c xgfx/render/surface.h \
	xgfx/render/texture_cache.c xgfx/render/texture_cache.h \
	xgfx/render/tuned/bins.c xgfx/render/tuned/bins.h \
	xgfx/render/tuned/tuned.c xgfx/render/tuned/tuned.h \
	xgfx/render/tuned/work.h \
	xgfx/scene/camera.c \
	xgfx/scene/environment.c xgfx/scene/environment.h \
	xgfx/scene/lighting.c xgfx/scene/lighting.h \
	xgfx/scene/mapping.c xgfx/scene/mapping.h \
	xgfx/scene/model.c \
	xgfx/scene/pick.c xgfx/scene/pick.h \
	xgfx/scene/pyramid.c \
	xgfx/scene/scene.c \
	xgfx/scene/solid.c xgfx/scene/solid.h \
	xgfx/scene/synthetic.c xgfx/scene/synthetic.h \
	xgfx/scene/texture.c xgfx/scene/texture.h \
	xgfx/scene/view.c xgfx/scene/view.h \
	xgfx/trace/contact.c xgfx/trace/contact.h \
	xgfx/trace/implicit.c xgfx/trace/implicit.h \
	xgfx/trace/implicit_mesh.c \
	xgfx/trace/implicit_ray.c \
	xgfx/trace/optics.c xgfx/trace/optics.h \
	xgfx/trace/polynomial.c xgfx/trace/polynomial.h \
	xgfx/trace/radiosity/division.c xgfx/trace/radiosity/division.h \
	xgfx/trace/radiosity/gather.c \
	xgfx/trace/radiosity/hemicube.c xgfx/trace/radiosity/hemicube.h \
	xgfx/trace/radiosity/lamps.c xgfx/trace/radiosity/lamps.h \
	xgfx/trace/radiosity/radiosity.h \
	xgfx/trace/radiosity/room.c \
	xgfx/trace/radiosity/shooting.c \
	xgfx/trace/spot.c xgfx/trace/spot.h \
	xgfx/trace/tasks.c xgfx/trace/tasks.h \
	xgfx/trace/tracer.c xgfx/trace/tracer.h \
	xgfx/trace/whitted.c xgfx/trace/whitted.h \
	xgfx/visibility/appel.c \
	xgfx/visibility/arena.c xgfx/visibility/arena.h \
	xgfx/visibility/backface.c \
	xgfx/visibility/bsp.c \
	xgfx/visibility/cull.c \
	xgfx/visibility/facet.c xgfx/visibility/facet.h \
	xgfx/visibility/fill.c \
	xgfx/visibility/haloed.c \
	xgfx/visibility/hiders.h \
	xgfx/visibility/linear.c xgfx/visibility/linear.h \
	xgfx/visibility/painter.c \
	xgfx/visibility/raycast.c \
	xgfx/visibility/roberts.c \
	xgfx/visibility/scanline.c \
	xgfx/visibility/scanline_zbuffer.c \
	xgfx/visibility/sight.c xgfx/visibility/sight.h \
	xgfx/visibility/solids.c \
	xgfx/visibility/stage.c xgfx/visibility/stage.h \
	xgfx/visibility/step.h \
	xgfx/visibility/strokes.c \
	xgfx/visibility/svg.c xgfx/visibility/svg.h \
	xgfx/visibility/warnock.c \
	xgfx/visibility/weiler_atherton.c \
	xgfx/visibility/world.c xgfx/visibility/world.h \
	xgfx/visibility/zbuffer.c
if HAVE_ASSIMP
libcore_la_SOURCES += xgfx/io/assimp.c xgfx/io/assimp.h xgfx/io/assimp_material.c xgfx/io/assimp_scene.c
endif
if HAVE_JPEG
libcore_la_SOURCES += xgfx/io/jpeg.c
endif
if HAVE_PNG
libcore_la_SOURCES += xgfx/io/png.c
endif

# What needs no Xlib is built, and tested, without X too.
libtoolkit_la_SOURCES = \
	widgets/app/batch.c \
	widgets/app/canvas.c \
	widgets/app/document.c widgets/app/document.h \
	widgets/app/edit.c \
	widgets/app/help_dialogs.c \
	widgets/app/job.c widgets/app/job.h \
	widgets/app/lab.c widgets/app/lab.h \
	widgets/app/loader.c \
	widgets/app/menus.c \
	widgets/app/open.c \
	widgets/app/options.c widgets/app/options.h \
	widgets/app/panel.c \
	widgets/app/picture.c \
	widgets/app/report.c widgets/app/report.h \
	widgets/app/run.c \
	widgets/app/save.c \
	widgets/app/shell.c \
	widgets/app/status.c \
	widgets/app/usage.c \
	widgets/app/watch.c \
	widgets/app/window.c widgets/app/window.h \
	widgets/box.c \
	widgets/button.c \
	widgets/canvas.c \
	widgets/checkbox.c \
	widgets/choices.c widgets/choices.h \
	widgets/color_pad.c widgets/color_pad.h \
	widgets/color_picker.c \
	widgets/dialog.c widgets/dialog.h \
	widgets/dropdown.c \
	widgets/editor.c widgets/editor.h \
	widgets/file_dialog.c \
	widgets/folder.c widgets/folder.h \
	widgets/group.c \
	widgets/input.c widgets/input.h \
	widgets/key_name.c \
	widgets/label.c \
	widgets/layer.c widgets/layer.h \
	widgets/list.c \
	widgets/menu_bar.c \
	widgets/menu_pane.c \
	widgets/number_field.c \
	widgets/numeric.c widgets/numeric.h \
	widgets/plot.c \
	widgets/popup.c widgets/popup.h \
	widgets/progress.c \
	widgets/radio.c \
	widgets/range.c widgets/range.h \
	widgets/rects.h \
	widgets/repaint.c \
	widgets/scroll.c widgets/scroll.h \
	widgets/scrollbar.c \
	widgets/slider.c \
	widgets/splitter.c \
	widgets/status_line.c \
	widgets/style.c widgets/style.h \
	widgets/tabs.c \
	widgets/text_field.c widgets/text_field.h \
	widgets/text_input.c \
	widgets/theme.c \
	widgets/tooltip.c widgets/tooltip.h \
	widgets/tree.h \
	widgets/ui.c \
	widgets/ui_window.h \
	widgets/vector_field.c \
	widgets/widget.c \
	xgfx/event/dispatcher.c xgfx/event/dispatcher.h \
	xgfx/x11/present/draft.c xgfx/x11/present/draft.h \
	xgfx/x11/present/format.c xgfx/x11/present/format.h \
	xgfx/x11/present/link.c xgfx/x11/present/link.h \
	xgfx/x11/present/plan.c xgfx/x11/present/plan.h \
	xgfx/x11/present/presenter.c xgfx/x11/present/presenter.h \
	xgfx/x11/present/zone.h \
	xgfx/x11/text.c xgfx/x11/text.h \
	xgfx/x11/window.h
if HAVE_X11
libtoolkit_la_SOURCES += \
	xgfx/x11/brush.c xgfx/x11/brush.h \
	xgfx/x11/connection.h \
	xgfx/x11/display.c \
	xgfx/x11/drop.c \
	xgfx/x11/enlarger.c xgfx/x11/enlarger.h \
	xgfx/x11/frames.c \
	xgfx/x11/hints.c \
	xgfx/x11/keyboard.c \
	xgfx/x11/pointer.c \
	xgfx/x11/selection.c \
	xgfx/x11/shared.c xgfx/x11/shared.h \
	xgfx/x11/transfer.c \
	xgfx/x11/visual.c \
	xgfx/x11/window.c \
	xgfx/x11/wire.c xgfx/x11/wire.h
else
libtoolkit_la_SOURCES += xgfx/x11/absent.c
endif

liblabs_a_SOURCES = \
	demos/kit/balloons.c \
	demos/kit/corners.c \
	demos/kit/handle.c demos/kit/handle.h \
	demos/kit/kit.h \
	demos/kit/labels.c \
	demos/kit/marks.c \
	demos/kit/memo.h \
	demos/kit/notes.c demos/kit/notes.h \
	demos/kit/page.c demos/kit/page.h \
	demos/kit/palette.h \
	demos/kit/photo.c demos/kit/photo.h \
	demos/kit/picture.c \
	demos/kit/plot.c demos/kit/plot.h \
	demos/kit/points.c demos/kit/points.h \
	demos/kit/report.c demos/kit/report.h \
	demos/kit/steps.c demos/kit/steps.h \
	demos/kit/text.c demos/kit/text.h \
	demos/kit/turntable.c demos/kit/turntable.h \
	demos/kit/visible.h \
	demos/labs.c \
	demos/labs.def \
	demos/labs.h \
	demos/labs/clip/clip.c demos/labs/clip/clip.h \
	demos/labs/clip/outcodes.c \
	demos/labs/clip/polygons.c \
	demos/labs/clip/segment_notes.c \
	demos/labs/clip/segments.c demos/labs/clip/segments.h \
	demos/labs/clip/stage.c \
	demos/labs/color/chromaticity.c \
	demos/labs/color/color.c demos/labs/color/color.h \
	demos/labs/color/diagram.c \
	demos/labs/color/gamma.c \
	demos/labs/color/gamut.c \
	demos/labs/color/mixing.c \
	demos/labs/color/models.c \
	demos/labs/color/perception.c \
	demos/labs/color/solid.c \
	demos/labs/color/spectrum.c \
	demos/labs/curves/barycentric.c \
	demos/labs/curves/bezier.c \
	demos/labs/curves/curve.c \
	demos/labs/curves/curves.c demos/labs/curves/curves.h \
	demos/labs/curves/forms.c \
	demos/labs/curves/spline.c \
	demos/labs/events/events.c demos/labs/events/events.h \
	demos/labs/events/nodes.c \
	demos/labs/events/notes.c \
	demos/labs/events/replay.c \
	demos/labs/events/script.c \
	demos/labs/events/stage.c \
	demos/labs/events/tables.c \
	demos/labs/lighting/attenuation.c \
	demos/labs/lighting/highlights.c \
	demos/labs/lighting/lamps.c \
	demos/labs/lighting/lighting.c demos/labs/lighting/lighting.h \
	demos/labs/lighting/lights.c \
	demos/labs/lighting/lobe.c \
	demos/labs/lighting/point.c \
	demos/labs/lighting/shading.c \
	demos/labs/lighting/stage.c \
	demos/labs/lighting/terms.c \
	demos/labs/lighting/vectors.c \
	demos/labs/projection/cameras.c \
	demos/labs/projection/clipping.c \
	demos/labs/projection/descriptions.c \
	demos/labs/projection/picture.c \
	demos/labs/projection/projection.c demos/labs/projection/projection.h \
	demos/labs/projection/shot.c \
	demos/labs/projection/stages.c \
	demos/labs/projection/stereo.c \
	demos/labs/projection/world.c \
	demos/labs/projection/yard.c \
	demos/labs/quantize/compare.c \
	demos/labs/quantize/histogram.c \
	demos/labs/quantize/notes.c \
	demos/labs/quantize/planes.c \
	demos/labs/quantize/quantize.c demos/labs/quantize/quantize.h \
	demos/labs/quantize/report.c \
	demos/labs/quantize/space.c \
	demos/labs/quantize/stages.c \
	demos/labs/quantize/table.c \
	demos/labs/quantize/tones.c \
	demos/labs/radiosity/box.c \
	demos/labs/radiosity/materials.c \
	demos/labs/radiosity/notes.c \
	demos/labs/radiosity/opening.c \
	demos/labs/radiosity/radiosity.c demos/labs/radiosity/radiosity.h \
	demos/labs/radiosity/show.c \
	demos/labs/radiosity/solve.c \
	demos/labs/raster/area.c \
	demos/labs/raster/bitmap.c \
	demos/labs/raster/components.c \
	demos/labs/raster/conics.c \
	demos/labs/raster/distance.c \
	demos/labs/raster/flood.c \
	demos/labs/raster/grid.c \
	demos/labs/raster/lines.c \
	demos/labs/raster/raster.c demos/labs/raster/raster.h \
	demos/labs/raster/scanline.c \
	demos/labs/sampling/antialias.c \
	demos/labs/sampling/mosaic.c \
	demos/labs/sampling/sampling.c demos/labs/sampling/sampling.h \
	demos/labs/sampling/series.c \
	demos/labs/sampling/signal.c \
	demos/labs/sampling/spectrum.c \
	demos/labs/surfaces/design.c \
	demos/labs/surfaces/detail.c \
	demos/labs/surfaces/normals.c \
	demos/labs/surfaces/sheet.c \
	demos/labs/surfaces/spherical.c \
	demos/labs/surfaces/surfaces.c demos/labs/surfaces/surfaces.h \
	demos/labs/surfaces/workpiece.c \
	demos/labs/texture/affine.c \
	demos/labs/texture/effects.c \
	demos/labs/texture/filtering.c \
	demos/labs/texture/images.c \
	demos/labs/texture/probe.c \
	demos/labs/texture/scene.c \
	demos/labs/texture/texture.c demos/labs/texture/texture.h \
	demos/labs/texture/warp.c \
	demos/labs/trace/arrange.c \
	demos/labs/trace/compare.c \
	demos/labs/trace/picture.c \
	demos/labs/trace/still_life.c \
	demos/labs/trace/trace.c demos/labs/trace/trace.h \
	demos/labs/trace/tree.c \
	demos/labs/transform/affine.c \
	demos/labs/transform/cards.c \
	demos/labs/transform/compose.c \
	demos/labs/transform/figure.c \
	demos/labs/transform/list.c \
	demos/labs/transform/normals.c \
	demos/labs/transform/transform.c demos/labs/transform/transform.h \
	demos/labs/transform/world.c \
	demos/labs/viewer/guides.c \
	demos/labs/viewer/inventory.c \
	demos/labs/viewer/showcase.c \
	demos/labs/viewer/viewer.c demos/labs/viewer/viewer.h \
	demos/labs/visibility/areas.c \
	demos/labs/visibility/backface.c \
	demos/labs/visibility/board.c \
	demos/labs/visibility/bsp.c \
	demos/labs/visibility/culling.c \
	demos/labs/visibility/lines.c \
	demos/labs/visibility/painter.c \
	demos/labs/visibility/picture.c \
	demos/labs/visibility/pixels.c \
	demos/labs/visibility/probe.c \
	demos/labs/visibility/scanline.c \
	demos/labs/visibility/scenes.c \
	demos/labs/visibility/slice.c \
	demos/labs/visibility/visibility.c demos/labs/visibility/visibility.h \
	demos/solid/camera.c demos/solid/camera.h \
	demos/solid/exhibit.c demos/solid/exhibit.h \
	demos/solid/explain.c demos/solid/explain.h \
	demos/solid/extent.c demos/solid/extent.h \
	demos/solid/facts.c demos/solid/facts.h \
	demos/solid/glide.h \
	demos/solid/ground.c demos/solid/ground.h \
	demos/solid/house.c demos/solid/house.h \
	demos/solid/look.c demos/solid/look.h \
	demos/solid/navigate.c \
	demos/solid/readout.c demos/solid/readout.h \
	demos/solid/sketch.c demos/solid/sketch.h \
	demos/solid/space.h \
	demos/solid/studio.c demos/solid/studio.h \
	demos/solid/wires.c demos/solid/wires.h

tests_libsupport_a_SOURCES = \
	tests/app/labs.c tests/app/labs.h \
	tests/draw/winding.h \
	tests/io/files.c tests/io/files.h \
	tests/io/model_fault.h \
	tests/labs/session.c tests/labs/session.h \
	tests/labs/solid.h \
	tests/param/sample.h \
	tests/render/random_scene.c tests/render/random_scene.h \
	tests/render/stage.c tests/render/stage.h \
	tests/support/test.c tests/support/test.h \
	tests/visibility/worlds.c tests/visibility/worlds.h \
	tests/widgets/rig.c tests/widgets/rig.h \
	tests/x11/picture.h \
	tests/x11/simulator.c tests/x11/simulator.h

check_PROGRAMS = \
	tests/app/command_test \
	tests/app/window_test \
	tests/base/error_test \
	tests/base/pool_test \
	tests/base/text_test \
	tests/color/color_test \
	tests/color/colorimetry_test \
	tests/draw/clip_test \
	tests/draw/paint_test \
	tests/draw/pixels_test \
	tests/event/device_test \
	tests/event/dispatcher_test \
	tests/event/loop_test \
	tests/geometry/bvh_test \
	tests/geometry/curves_test \
	tests/geometry/normals_test \
	tests/geometry/shapes_test \
	tests/geometry/triangulate_test \
	tests/image/image_test \
	tests/image/quantize_test \
	tests/image/sampling_test \
	tests/io/failure_test \
	tests/io/formats_test \
	tests/io/image_file_test \
	tests/io/obj_test \
	tests/labs/colour_test \
	tests/labs/events_test \
	tests/labs/every_lab_test \
	tests/labs/flat_test \
	tests/labs/global_light_test \
	tests/labs/kit_test \
	tests/labs/lighting_test \
	tests/labs/projection_test \
	tests/labs/promises_test \
	tests/labs/surfaces_test \
	tests/labs/texture_test \
	tests/labs/transform_test \
	tests/labs/viewer_test \
	tests/labs/visibility_test \
	tests/layers_test \
	tests/math/matrix_test \
	tests/param/param_test \
	tests/param/preset_test \
	tests/render/agreement_test \
	tests/render/coverage_test \
	tests/render/shading_test \
	tests/render/texturing_test \
	tests/rules_test \
	tests/scene/scene_test \
	tests/scene/synthetic_test \
	tests/trace/implicit_test \
	tests/trace/radiosity_test \
	tests/trace/tracer_test \
	tests/visibility/lines_test \
	tests/visibility/surfaces_test \
	tests/widgets/callbacks_test \
	tests/widgets/controls_test \
	tests/widgets/menus_test \
	tests/widgets/monkey_test \
	tests/widgets/values_test \
	tests/x11/formats_test \
	tests/x11/presenter_test

if HAVE_XTEST
tests_libsupport_a_SOURCES += \
	tests/gui/fixture.c tests/gui/fixture.h \
	tests/gui/gui.c tests/gui/gui.h \
	tests/gui/process.c tests/gui/process.h \
	tests/gui/user.c
check_PROGRAMS += \
	tests/gui/connection_test \
	tests/gui/gallery_test \
	tests/gui/manners_test \
	tests/gui/panel_test \
	tests/gui/program_test \
	tests/gui/screen_test
else
if HAVE_X11
check_PROGRAMS += tests/gui/missing_test
endif
endif
