# cmake -DROOT=TREE -P Locale.cmake fails if the programs of TREE set or read Qt's default locale. Setting it is not
# safe while other threads run, and so it does not follow the language.
cmake_minimum_required(VERSION 3.22)
file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/engine/* ${ROOT}/widgets/* ${ROOT}/app/*)
list(FILTER files INCLUDE REGEX "\\.(h|cpp)$")
list(FILTER files EXCLUDE REGEX "^engine/model/DisplayLocale\\.")
if(NOT files)
    message(SEND_ERROR "${ROOT} has no sources")
endif()
foreach(file IN LISTS files)
    file(STRINGS ${ROOT}/${file} lines ENCODING UTF-8
        REGEX "QLocale::setDefault|QLocale *(\\(\\)|{})|QLocale&? [A-Za-z_]+( = {}|{}|;)|%L[0-9n]")
    if(lines)
        message(SEND_ERROR "${file} uses Qt's default locale. Use engine/model/DisplayLocale.h in: ${lines}")
    endif()
endforeach()
