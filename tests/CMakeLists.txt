find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
find_package(GSL REQUIRED)

lrperc_sources(sources support)
add_library(lrperc-test-support STATIC ${sources})
lrperc_target(lrperc-test-support)
target_compile_definitions(lrperc-test-support PUBLIC LRPERC_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(lrperc-test-support PUBLIC lrperc-engine Qt6::Test PRIVATE GSL::gsl)

# lrperc_tests(TARGET FOLDER LIBRARY...) builds one program from a folder, which brings its own main.cpp.
# Each file NameTest.cpp holds the suite NameTest and becomes one CTest test.
function(lrperc_tests target folder)
    lrperc_sources(sources ${folder})
    set(suites ${sources})
    list(FILTER sources EXCLUDE REGEX "Test\\.cpp$")
    list(FILTER suites INCLUDE REGEX "Test\\.cpp$")
    list(FILTER suites INCLUDE REGEX "(${LRPERC_SUITES})[^/]*$")
    add_executable(${target} ${sources} ${suites})
    lrperc_target(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(${target} PRIVATE lrperc-test-support ${ARGN})
    lrperc_optimize_less(${target} -O1)
    foreach(source IN LISTS suites)
        get_filename_component(suite ${source} NAME_WE)
        add_test(NAME ${suite} COMMAND ${target} ${suite})
        set_tests_properties(${suite} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen
            SKIP_REGULAR_EXPRESSION "SKIP +: ${suite}::initTestCase")
    endforeach()
endfunction()

lrperc_tests(engine-tests engine rapidcheck GSL::gsl)
# The other suites need a POSIX shell or Qt's offscreen plugin.
if(WIN32)
    add_subdirectory(windows)
    return()
endif()

add_subdirectory(diluted)
if(LRPERC_WINDOW)
    lrperc_tests(widgets-tests widgets lrperc-widgets)
    lrperc_tests(app-tests app lrperc-gui lrperc-diluted)
    target_sources(app-tests PRIVATE widgets/Overlaps.cpp)
    add_dependencies(app-tests lrperc)
    target_compile_definitions(app-tests PRIVATE LRPERC_GUI="$<TARGET_FILE:lrperc>")
    # The additions in sample/ register themselves, so they have a program of their own.
    lrperc_tests(sample-tests sample lrperc-gui)
    target_sources(sample-tests PRIVATE app/main.cpp app/Desk.cpp)
    target_sources(diluted-cli PRIVATE sample/SampleMeasurement.cpp)
    add_dependencies(sample-tests diluted-cli)
    target_compile_definitions(sample-tests PRIVATE LRPERC_SAMPLE_CLI="$<TARGET_FILE:diluted-cli>")
    add_subdirectory(benchmarks/frames)
endif()

if(TARGET lrperc-translations)
    lrperc_tests(translations-tests translations lrperc-translations)
    add_dependencies(translations-tests source-strings)
    target_compile_definitions(translations-tests PRIVATE
        LRPERC_SOURCE_STRINGS="$<TARGET_PROPERTY:source-strings,LRPERC_FILE>")
endif()

# These drive the program through a POSIX shell.
if(UNIX)
    lrperc_tests(cli-tests cli)
    add_dependencies(cli-tests lrperc-cli diluted-cli)
    target_compile_definitions(cli-tests PRIVATE LRPERC_CLI="$<TARGET_FILE:lrperc-cli>"
        LRPERC_MPIEXEC="$<TARGET_PROPERTY:lrperc-cli,LRPERC_MPIEXEC>" LRPERC_SOURCE="${PROJECT_SOURCE_DIR}")
    add_test(NAME InstallTest COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cli/install ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR}
        ${RANDOM123_INCLUDE_DIR})
endif()

if(UNIX)
    add_subdirectory(benchmarks)
endif()
add_subdirectory(structure)
add_subdirectory(validation)
add_subdirectory(fuzz)
