# The command line links Qt Core only, so the files that need a display are a library of their own.
lrperc_sources(sources .)
# A page has no displays to choose from.
if(EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "/DisplayConnection\\.")
endif()
set(display ${sources})
list(FILTER display INCLUDE REGEX "/(Application|DisplayConnection|WebPage)\\.[a-z]+$")
list(REMOVE_ITEM sources ${display})

add_library(lrperc-platform STATIC ${sources})
lrperc_target(lrperc-platform)
target_link_libraries(lrperc-platform PUBLIC lrperc-engine)

if(LRPERC_WINDOW)
    add_library(lrperc-display STATIC ${display})
    lrperc_target(lrperc-display)
    set_target_properties(lrperc-display PROPERTIES AUTOMOC ON)
    target_link_libraries(lrperc-display PUBLIC lrperc-engine Qt6::Widgets)
endif()
