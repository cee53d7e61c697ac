# Brings the .ts files CATALOGUES up to date with the sources and lessons below ROOT, using the program LUPDATE.
cmake_minimum_required(VERSION 3.22)
set(lesson_keys title watch predict try expect choices)

# lupdate reads only code, so each text of a lesson is written out as a C++ literal.
# `list_key` is the key of the list that `json` is, if it is one.
function(append_lesson_texts json file list_key)
    string(JSON count LENGTH "${json}")
    string(JSON kind TYPE "${json}")
    set(index 0)
    while(index LESS count)
        set(key ${index})
        if(kind STREQUAL OBJECT)
            string(JSON key MEMBER "${json}" ${index})
        endif()
        string(JSON type TYPE "${json}" ${key})
        string(JSON value GET "${json}" ${key})
        if(type MATCHES "OBJECT|ARRAY")
            append_lesson_texts("${value}" ${file} ${key})
        elseif(key IN_LIST lesson_keys OR list_key IN_LIST lesson_keys)
            string(REGEX REPLACE "([\\\"])" "\\\\\\1" value "${value}")
            string(REPLACE "\n" "\\n" value "${value}")
            file(APPEND ${file} "QT_TRANSLATE_NOOP(\"Lesson\", \"${value}\");\n")
        endif()
        math(EXPR index "${index} + 1")
    endwhile()
endfunction()

set(texts ${CMAKE_CURRENT_BINARY_DIR}/LessonTexts.cpp)
file(WRITE ${texts} "")
file(GLOB lessons ${ROOT}/resources/lessons/*.json)
foreach(lesson IN LISTS lessons)
    file(READ ${lesson} json)
    append_lesson_texts("${json}" ${texts} "")
endforeach()

file(GLOB_RECURSE sources ${ROOT}/app/*.cpp ${ROOT}/app/*.h ${ROOT}/engine/*.cpp ${ROOT}/engine/*.h
    ${ROOT}/widgets/*.cpp ${ROOT}/widgets/*.h)
# Only older versions of lupdate guess translations from texts with other numbers; newer ones refuse the option.
execute_process(COMMAND ${LUPDATE} -help OUTPUT_VARIABLE help)
if(help MATCHES "-disable-heuristic {[^}]*number")
    set(no_number_heuristic -disable-heuristic number)
endif()
execute_process(COMMAND_ERROR_IS_FATAL ANY
    COMMAND ${LUPDATE} ${QUIET} -locations none -no-obsolete -disable-heuristic similartext ${no_number_heuristic}
        -I ${ROOT} ${sources} ${texts} -ts ${CATALOGUES})
