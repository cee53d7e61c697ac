# cmake -DROOT=TREE -P Floors.cmake fails if a file of TREE includes a header that is not on a lower floor, in its
# own folder, or in the tree at all, as with the old path of a moved header.
#
# Each string is one floor, from the bottom. A folder includes its subfolders, unless they are listed themselves.
# X/* stands for each subfolder of X that is not listed, and X/. for the files directly in X.
cmake_minimum_required(VERSION 3.22)
set(floors
    "engine/model engine/platform"
    "engine/text"
    "engine/sampling engine/scaling engine/theory"
    "engine/systems"
    "engine/input engine/statistics"
    "engine/picture engine/runner"
    "engine/experiment engine/measure"
    "engine/methods engine/storage"
    "widgets/platform widgets/theme"
    "widgets/jobs"
    "widgets/export"
    "widgets/controls widgets/plot"
    "widgets/pictures widgets/traces"
    "widgets/compare widgets/panels/*"
    "widgets/panels/algorithm" # It draws its timings with the chart of the histograms.
    "app/platform"
    "app/common"
    "app/cli app/gui/session"
    "app/gui/animation app/gui/pages"
    "app/gui/shell"
    "app/gui/lessons"
    "app/gui/."
    "app/gui/browser")

# The general plot knows no physics. Of the engine it may include only what formats and translates text.
set(engine_for_plot "^engine/text/(Format|Tr)\\.h$")

set(height 0)
foreach(floor IN LISTS floors)
    separate_arguments(floor)
    foreach(folder IN LISTS floor)
        set(floor_${folder} ${height})
    endforeach()
    math(EXPR height "${height} + 1")
endforeach()

# Sets PREFIX_folder and PREFIX_floor for a file. Both are empty if it is on no floor.
function(locate prefix path)
    get_filename_component(folder ${path} DIRECTORY)
    set(names ${folder}/.)
    while(folder)
        get_filename_component(parent ${folder} DIRECTORY)
        foreach(name IN LISTS names ITEMS ${folder} ${parent}/*)
            if(DEFINED floor_${name})
                set(${prefix}_folder ${folder} PARENT_SCOPE)
                set(${prefix}_floor ${floor_${name}} PARENT_SCOPE)
                return()
            endif()
        endforeach()
        set(names)
        set(folder ${parent})
    endwhile()
    set(${prefix}_folder "" PARENT_SCOPE)
    set(${prefix}_floor "" PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/engine/* ${ROOT}/widgets/* ${ROOT}/app/*)
list(FILTER files INCLUDE REGEX "\\.(h|cpp)$")
if(NOT files)
    message(SEND_ERROR "${ROOT} has no sources")
endif()
foreach(file IN LISTS files)
    locate(own ${file})
    if(NOT own_folder)
        message(SEND_ERROR "${file} is on no floor")
        continue()
    endif()
    file(STRINGS ${ROOT}/${file} lines REGEX "^ *# *include *(\"|<(engine|widgets|app)/)")
    foreach(line IN LISTS lines)
        string(REGEX REPLACE "^[^\"<]*[\"<]([^\">]*).*" "\\1" header "${line}")
        locate(other ${header})
        if(header MATCHES "\\.moc$")
            continue()
        elseif(NOT EXISTS ${ROOT}/${header} OR header MATCHES "\\.\\./")
            message(SEND_ERROR "${file} includes ${header}, which is no path from the top of the tree")
        elseif(NOT other_folder STREQUAL own_folder AND NOT other_floor LESS own_floor)
            message(SEND_ERROR "${file} reaches up to ${header}")
        elseif(file MATCHES "^widgets/(plot/|export/Figure)" AND header MATCHES "^(engine/|widgets/export/)"
                AND NOT header MATCHES "${engine_for_plot}|/Figure\\.h$")
            message(SEND_ERROR "${file} learns physics from ${header}")
        endif()
    endforeach()
endforeach()
