# The objects of lrperc-translations hold :/i18n/lrperc_CODE.qm for each lrperc_CODE.ts of this folder.
file(GLOB catalogues CONFIGURE_DEPENDS lrperc_*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)
list(TRANSFORM compiled REPLACE ".*/(.+)" "<file>\\1</file>" OUTPUT_VARIABLE entries)
# Where no Qt is installed beside the program, the words of Qt's own buttons go into it too.
if(CMAKE_CROSSCOMPILING)
    foreach(catalogue IN LISTS compiled)
        string(REGEX REPLACE ".*/lrperc_" "qtbase_" name ${catalogue})
        find_file(LRPERC_${name} ${name} PATHS ${QT_HOST_PATH} PATH_SUFFIXES share/qt6/translations translations
            NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
        list(APPEND entries "<file alias=\"${name}\">${LRPERC_${name}}</file>")
    endforeach()
endif()
list(JOIN entries "" entries)
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix=\"/i18n\">${entries}</qresource></RCC>")
qt_add_resources(embedded ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc)
add_library(lrperc-translations OBJECT ${embedded} ${compiled})

set(extract ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> -DROOT=${PROJECT_SOURCE_DIR})
set(script -P ${CMAKE_CURRENT_SOURCE_DIR}/Extract.cmake)
add_custom_target(update-translations COMMAND ${extract} "-DCATALOGUES=${catalogues}" ${script} VERBATIM)

# The strings as they stand in the sources now, for TranslationsTest.
set(strings ${CMAKE_CURRENT_BINARY_DIR}/strings.ts)
add_custom_target(source-strings
    COMMAND ${CMAKE_COMMAND} -E rm -f ${strings}
    COMMAND ${extract} -DCATALOGUES=${strings} -DQUIET=-silent ${script} VERBATIM)
set_target_properties(source-strings PROPERTIES LRPERC_FILE ${strings})
