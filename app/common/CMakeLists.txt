lrperc_sources(sources .)
add_library(lrperc-common STATIC ${sources})
lrperc_target(lrperc-common)
target_link_libraries(lrperc-common PUBLIC lrperc-platform)
