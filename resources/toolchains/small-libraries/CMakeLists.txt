# giflib and QCustomPlot come without a build that can cross-compile. SOURCES is the folder that holds both, unpacked.
cmake_minimum_required(VERSION 3.22)
project(small-libraries LANGUAGES C CXX)
find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)

set(gif dgif_lib.c egif_lib.c gif_err.c gif_hash.c gifalloc.c openbsd-reallocarray.c quantize.c)
list(TRANSFORM gif PREPEND ${SOURCES}/giflib/)
add_library(gif STATIC ${gif})
install(TARGETS gif)

add_library(QCustomPlotQt6 STATIC ${SOURCES}/qcustomplot/qcustomplot.cpp ${SOURCES}/qcustomplot/qcustomplot.h)
set_target_properties(QCustomPlotQt6 PROPERTIES AUTOMOC ON)
target_compile_options(QCustomPlotQt6 PRIVATE -Os -ffunction-sections -w)
target_link_libraries(QCustomPlotQt6 PUBLIC Qt6::Widgets Qt6::PrintSupport)
install(TARGETS QCustomPlotQt6 EXPORT QCustomPlotQt6Config INCLUDES DESTINATION include)
install(EXPORT QCustomPlotQt6Config NAMESPACE QCustomPlotQt6:: DESTINATION lib/cmake/QCustomPlotQt6)

install(FILES ${SOURCES}/giflib/gif_lib.h ${SOURCES}/qcustomplot/qcustomplot.h DESTINATION include)
