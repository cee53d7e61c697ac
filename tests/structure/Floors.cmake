# cmake -DROOT=TREE -P Floors.cmake fails if a file of TREE includes a header that is not on a lower floor, in its
# own folder, or in the tree at all, as with the old path of a moved header.
cmake_minimum_required(VERSION 3.22)
set(floors
    "engine/model engine/platform"
    "engine/sampling engine/scaling engine/theory"
    "engine/systems"
    "engine/input engine/statistics"
    "engine/picture engine/runner"
    "engine/experiment"
    "engine/storage"
    "widgets"
    "app")

set(height 0)
foreach(floor IN LISTS floors)
    separate_arguments(floor)
    foreach(folder IN LISTS floor)
        set(floor_${folder} ${height})
    endforeach()
    math(EXPR height "${height} + 1")
endforeach()

file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/engine/* ${ROOT}/widgets/* ${ROOT}/app/*)
list(FILTER files INCLUDE REGEX "\\.(h|cpp)$")
if(NOT files)
    message(SEND_ERROR "${ROOT} has no sources")
endif()
foreach(file IN LISTS files)
    string(REGEX MATCH "^(engine/[^/]+|widgets|app)" own ${file})
    if(NOT DEFINED floor_${own})
        message(SEND_ERROR "${own} is on no floor")
        continue()
    endif()
    file(STRINGS ${ROOT}/${file} lines REGEX "^ *# *include *(\"|<(engine|widgets|app)/)")
    foreach(line IN LISTS lines)
        string(REGEX REPLACE "^[^\"<]*[\"<]([^\">]*).*" "\\1" header "${line}")
        string(REGEX MATCH "^(engine/[^/]+|widgets|app)" other ${header})
        if(header MATCHES "\\.moc$")
            continue()
        elseif(NOT EXISTS ${ROOT}/${header} OR header MATCHES "\\.\\./")
            message(SEND_ERROR "${file} includes ${header}, which is no path from the top of the tree")
        elseif(NOT other STREQUAL own AND NOT floor_${other} LESS floor_${own})
            message(SEND_ERROR "${file} reaches up to ${header}")
        endif()
    endforeach()
endforeach()
