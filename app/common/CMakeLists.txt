lrperc_sources(sources .)
add_library(lrperc-common STATIC ${sources} ${PROJECT_SOURCE_DIR}/resources/compat/LessonTabs.cpp)
lrperc_target(lrperc-common)
target_link_libraries(lrperc-common PUBLIC lrperc-platform)
