# Settings that every target of the project shares.

if(EMSCRIPTEN)
    set(LRPERC_PLATFORM browser)
elseif(WIN32)
    set(LRPERC_PLATFORM windows)
    # GCC cannot align the stack for AVX on Windows, so the assembler has to allow for unaligned vectors.
    add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wa,-muse-unaligned-vector-move>)
    # No runtime is left in a DLL, and each thread gets the 8 MiB of stack that it has on Linux.
    add_link_options("$<$<CXX_COMPILER_ID:GNU>:-static;LINKER:--stack,8388608>")
else()
    set(LRPERC_PLATFORM desktop)
endif()

# lrperc_sources(VAR DIR...) lists the C++ files below the given folders. A file in X/browser or X/windows is
# built for that platform only, and there it replaces the file of the same name in X/desktop or in X.
function(lrperc_sources result)
    set(patterns)
    foreach(folder IN LISTS ARGN)
        list(APPEND patterns ${folder}/*.cpp ${folder}/*.h)
    endforeach()
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
    set(variants ${found})
    list(FILTER variants INCLUDE REGEX "/(browser|windows)/[^/]+$")
    foreach(variant IN LISTS variants)
        if(variant MATCHES "(.*)/${LRPERC_PLATFORM}/([^/]+)$")
            list(REMOVE_ITEM found ${CMAKE_MATCH_1}/desktop/${CMAKE_MATCH_2} ${CMAKE_MATCH_1}/${CMAKE_MATCH_2})
        else()
            list(REMOVE_ITEM found ${variant})
        endif()
    endforeach()
    # The macros of <windows.h> must not reach the other files of a unity build.
    list(FILTER variants INCLUDE REGEX "/windows/[^/]+$")
    if(variants AND WIN32)
        set_source_files_properties(${variants} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# lrperc_target(TARGET) turns warnings on and registers the target's sources with `./run lint`.
function(lrperc_target target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE QT_NO_FOREACH)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${LRPERC_WARNINGS_AS_ERRORS}>:/WX>)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor
            -Woverloaded-virtual -Wfloat-conversion $<$<BOOL:${LRPERC_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
    lrperc_lint_unit(${target})
endfunction()

# lrperc_optimize_less(TARGET LEVEL) is for code that takes longer to optimize fully than to run.
# In a browser that code is kept small instead, since every visitor downloads it.
function(lrperc_optimize_less target level)
    if(EMSCRIPTEN)
        set(level -Os)
    endif()
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:${level}>)
endfunction()

# clang-tidy spends nearly all its time in Qt's headers, so it reads each target as one translation
# unit; file-local names must therefore be unique within a target. The static analyzer looks into
# included .cpp files only when the including file is called UnifiedSource*.
function(lrperc_lint_unit target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(content)
    foreach(source IN LISTS sources)
        get_filename_component(source ${source} ABSOLUTE)
        string(APPEND content "#include \"${source}\"\n")
    endforeach()
    set(unit ${PROJECT_BINARY_DIR}/lint/UnifiedSource-${target}.cpp)
    file(GENERATE OUTPUT ${unit} CONTENT "${content}")
    add_library(${target}-lint OBJECT EXCLUDE_FROM_ALL ${unit})
    set_target_properties(${target}-lint PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
    target_include_directories(${target}-lint PRIVATE ${PROJECT_SOURCE_DIR})
    target_include_directories(${target}-lint SYSTEM PRIVATE
        $<FILTER:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,EXCLUDE,^${PROJECT_SOURCE_DIR}$>
        ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/include)
    target_compile_definitions(${target}-lint PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    target_compile_options(${target}-lint PRIVATE $<TARGET_PROPERTY:${target},COMPILE_OPTIONS>)
endfunction()

# lrperc_platform_lint_unit() gives `./run web test` and `./run windows test` one translation unit of the files that
# only that platform builds, which `./run lint` cannot read.
function(lrperc_platform_lint_unit)
    lrperc_sources(sources ${PROJECT_SOURCE_DIR}/app ${PROJECT_SOURCE_DIR}/engine ${PROJECT_SOURCE_DIR}/widgets)
    list(FILTER sources INCLUDE REGEX "/${LRPERC_PLATFORM}/[^/]+\\.cpp$")
    add_library(own-platform OBJECT EXCLUDE_FROM_ALL ${sources})
    target_link_libraries(own-platform PRIVATE lrperc-gui)
    lrperc_target(own-platform)
endfunction()
