set(floors -P ${CMAKE_CURRENT_SOURCE_DIR}/Floors.cmake)
add_test(NAME FloorsTest COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} ${floors})

set(crooked ${CMAKE_CURRENT_BINARY_DIR}/crooked)
file(WRITE ${crooked}/engine/model/Low.h "#include \"engine/runner/High.h\"\n")
file(WRITE ${crooked}/engine/runner/High.h "")
add_test(NAME FloorsRefusalTest COMMAND ${CMAKE_COMMAND} -DROOT=${crooked} ${floors})
set_tests_properties(FloorsRefusalTest PROPERTIES PASS_REGULAR_EXPRESSION "Low.h reaches up to")

set(locale -P ${CMAKE_CURRENT_SOURCE_DIR}/Locale.cmake)
add_test(NAME DefaultLocaleTest COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} ${locale})
file(WRITE ${crooked}/app/Racy.cpp "auto text = QLocale().toString(0.5);\n")
add_test(NAME DefaultLocaleRefusalTest COMMAND ${CMAKE_COMMAND} -DROOT=${crooked} ${locale})
set_tests_properties(DefaultLocaleRefusalTest PROPERTIES PASS_REGULAR_EXPRESSION "Racy.cpp uses Qt's default")

# Each released header that has moved must compile at its old path.
file(STRINGS ${PROJECT_SOURCE_DIR}/resources/build/moved-headers.txt rows REGEX "^[a-z]")
list(TRANSFORM rows REPLACE "^([^ ]+).*" "#include \"\\1\"\n")
list(JOIN rows "" includes)
file(CONFIGURE OUTPUT OldPaths.cpp CONTENT "${includes}")
add_library(old-paths OBJECT ${CMAKE_CURRENT_BINARY_DIR}/OldPaths.cpp)
target_link_libraries(old-paths PRIVATE lrperc-engine $<TARGET_NAME_IF_EXISTS:lrperc-widgets>)
target_include_directories(old-paths SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})

if(UNIX)
    add_test(NAME PackagesTest COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packages ${PROJECT_SOURCE_DIR})
endif()
# Where the CMake package is missing, this build itself has used pkg-config.
if(UNIX AND QCustomPlotQt6_FOUND)
    add_test(NAME PkgConfigTest COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/pkg-config ${CMAKE_COMMAND} ${PROJECT_SOURCE_DIR}
        $<TARGET_FILE:QCustomPlotQt6::QCustomPlotQt6>)
endif()
