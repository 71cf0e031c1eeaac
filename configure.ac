AC_PREREQ([2.69])
AC_INIT([xgfx], [0.1.0])
AC_CONFIG_SRCDIR([xgfx/base/error.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability tar-ustar dist-xz no-dist-gzip])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
: "${AR_FLAGS=cr}" "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
LT_INIT
dnl Libtool's script runs once a file, and a small /bin/sh gets through it twice as fast as bash.
AS_IF([/bin/sh -c 'f() { test "${1#a}" = "$((1 + 1))"; }; f a2' 2>/dev/null], [LIBTOOL='/bin/sh $(top_builddir)/libtool'])
PKG_PROG_PKG_CONFIG

dnl XGFX_TRY_FLAGS(VARIABLE, FLAGS): appends those of FLAGS that the compiler takes.
AC_DEFUN([XGFX_TRY_FLAGS], [
    for flag in $2; do
        AC_MSG_CHECKING([whether $CC takes $flag])
        saved_CFLAGS=$CFLAGS
        CFLAGS="$CFLAGS -Werror $flag"
        AC_COMPILE_IFELSE([AC_LANG_SOURCE([extern int unused;])], [taken=yes; $1="$$1 $flag"], [taken=no])
        CFLAGS=$saved_CFLAGS
        AC_MSG_RESULT([$taken])
    done
    AC_SUBST([$1])])

dnl Without contraction a*b+c rounds the same way everywhere, so all pipelines snap a vertex to the same subpixel.
XGFX_TRY_FLAGS([XGFX_CFLAGS], [-std=c11 -pthread -fvisibility=hidden -ffp-contract=off -fno-math-errno \
    -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla])

AC_SEARCH_LIBS([cos], [m])
AC_SEARCH_LIBS([pthread_create], [pthread], [], [AC_MSG_ERROR([POSIX threads are required])])
AC_SEARCH_LIBS([dlopen], [dl])
AC_CHECK_FUNCS([sched_getaffinity])

dnl XGFX_OPTIONAL(name, PREFIX, MODULES, PURPOSE): --without-name, HAVE_PREFIX and PREFIX_CFLAGS, PREFIX_LIBS.
AC_DEFUN([XGFX_OPTIONAL], [
    AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [build without $4])], [], [with_$1=auto])
    have_$1=no
    AS_IF([test "$with_$1" != no], [PKG_CHECK_MODULES([$2], [$3], [have_$1=yes], [:])])
    AS_IF([test "$with_$1/$have_$1" = yes/no], [AC_MSG_ERROR([$4 needs $3; install it or pass --without-$1])])
    AS_IF([test "$have_$1" = yes], [AC_DEFINE([HAVE_$2], [1], [Define for $4.])])
    AM_CONDITIONAL([HAVE_$2], [test "$have_$1" = yes])])

: "${with_x=yes}"
XGFX_OPTIONAL([x], [X11], [x11 >= 1.7 xext], [a window])
AS_IF([test "$have_x" = no], [with_xrender=no with_xtest=no])
XGFX_OPTIONAL([xrender], [XRENDER], [xrender], [drafts scaled by the X server])
XGFX_OPTIONAL([png], [PNG], [libpng], [PNG images])
XGFX_OPTIONAL([jpeg], [JPEG], [libjpeg], [JPEG images])
XGFX_OPTIONAL([freetype], [FREETYPE], [freetype2 fontconfig], [anti-aliased text])
XGFX_OPTIONAL([assimp], [ASSIMP], [assimp], [glTF, FBX, COLLADA and 3MF models])
AS_IF([test "$have_assimp" = yes], [AC_DEFINE_UNQUOTED([ASSIMP_MAJOR],
    ["$($PKG_CONFIG --modversion assimp | cut -d. -f1)"], [The major version of Assimp's headers.])])
XGFX_OPTIONAL([cmocka], [CMOCKA], [cmocka], [the tests])
XGFX_OPTIONAL([xtest], [XTEST], [xtst], [the GUI tests])
XGFX_OPTIONAL([osmesa], [OSMESA], [osmesa], [the peer in make bench])
AC_CHECK_HEADER([embree3/rtcore.h], [have_embree=yes], [have_embree=no])
AM_CONDITIONAL([HAVE_EMBREE], [test "$have_embree" = yes])

AS_CASE([$host_cpu], [x86_64], [x86_kernels=yes], [x86_kernels=no])
AS_IF([test "$x86_kernels" = yes], [AC_DEFINE([HAVE_X86_KERNELS], [1], [Define to build the wide x86 kernels.])])
AM_CONDITIONAL([HAVE_X86_KERNELS], [test "$x86_kernels" = yes])

AM_CONDITIONAL([CROSS_COMPILING], [test "$cross_compiling" = yes])

AC_CONFIG_FILES([Makefile xgfx.pc xgfx-widgets.pc])
AC_OUTPUT

AC_MSG_RESULT([
  xgfx $VERSION, to be installed in $prefix

  X11 window        $have_x
  RENDER drafts     $have_xrender
  PNG               $have_png
  JPEG              $have_jpeg
  FreeType text     $have_freetype
  Assimp formats    $have_assimp
  wide x86 kernels  $x86_kernels
  tests (cmocka)    $have_cmocka
  GUI tests (XTest) $have_xtest
  benchmark peers   OSMesa $have_osmesa, Embree $have_embree
])
