# A library and a small main, so that tests and benchmarks drive the real window.
lrperc_sources(sources .)
set(main ${sources})
list(FILTER main INCLUDE REGEX "/main\\.cpp$")
list(REMOVE_ITEM sources ${main})
set(compat ${PROJECT_SOURCE_DIR}/resources/compat)
add_library(lrperc-gui STATIC ${sources} ${compat}/Pages.h ${compat}/Pages.cpp)
lrperc_target(lrperc-gui)
lrperc_optimize_less(lrperc-gui -O1)
set_target_properties(lrperc-gui PROPERTIES AUTOMOC ON)
target_link_libraries(lrperc-gui PUBLIC lrperc-widgets lrperc-common lrperc-display PRIVATE GIF::GIF)
qt_add_resources(lrperc-gui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/lrperc.svg)
qt_add_resources(lrperc-gui animation PREFIX /animation BASE ${PROJECT_SOURCE_DIR}/resources/animation
    FILES ${PROJECT_SOURCE_DIR}/resources/animation/slider.html)
file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.json)
qt_add_resources(lrperc-gui lessons PREFIX /lessons BASE ${PROJECT_SOURCE_DIR}/resources/lessons FILES ${lessons})

add_executable(lrperc WIN32 ${main})
lrperc_target(lrperc)
target_link_libraries(lrperc PRIVATE lrperc-gui)
