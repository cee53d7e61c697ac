# These tests start the programs of the unpacked zip. `./run windows test` runs them through with-wine.
set(unpacked ${CMAKE_CURRENT_BINARY_DIR}/unpacked)
get_target_property(zip zip LRPERC_FILE)
add_custom_command(OUTPUT ${unpacked}/lrperc.exe
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${unpacked}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${unpacked}
    COMMAND ${CMAKE_COMMAND} -E chdir ${unpacked} ${CMAKE_COMMAND} -E tar xf ${zip}
    COMMAND ${CMAKE_COMMAND} -E touch ${unpacked}/lrperc.exe
    DEPENDS zip ${zip} VERBATIM)
add_custom_target(unpacked ALL DEPENDS ${unpacked}/lrperc.exe)

lrperc_tests(windows-tests . lrperc-platform)
target_compile_definitions(windows-tests PRIVATE LRPERC_UNPACKED="${unpacked}")

set(LRPERC_LINUX_CLI ${PROJECT_SOURCE_DIR}/build/release/bin/lrperc-cli CACHE FILEPATH "lrperc-cli for Linux")
set(check ${CMAKE_CURRENT_SOURCE_DIR}/zip)
add_test(NAME ZipContentsTest COMMAND ${check} contents ${unpacked} ${PROJECT_VERSION} ${CMAKE_OBJDUMP})
add_test(NAME SameAsLinuxTest COMMAND ${check} linux ${unpacked} ${LRPERC_LINUX_CLI})
