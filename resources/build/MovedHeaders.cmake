# lrperc_moved_headers(TARGET) lets programs written against a release include its headers at their old paths.
# It writes a forwarding header into the build tree for each row of moved-headers.txt, and gives those
# programs the released names of renamed types.
function(lrperc_moved_headers target)
    set(table ${PROJECT_SOURCE_DIR}/resources/build/moved-headers.txt)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
    file(STRINGS ${table} rows REGEX "^[a-z]")
    foreach(row IN LISTS rows)
        separate_arguments(paths UNIX_COMMAND "${row}")
        list(POP_FRONT paths old)
        list(TRANSFORM paths REPLACE "(.+)" "#include \"\\1\"\n")
        list(JOIN paths "" includes)
        file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/moved/${old} CONTENT "#pragma once\n${includes}")
    endforeach()
    target_include_directories(${target} INTERFACE ${PROJECT_BINARY_DIR}/moved)
    set(renamed ${PROJECT_SOURCE_DIR}/resources/compat/RenamedTypes.h)
    target_compile_options(${target} INTERFACE $<IF:$<CXX_COMPILER_ID:MSVC>,/FI,--include=>${renamed})
endfunction()
