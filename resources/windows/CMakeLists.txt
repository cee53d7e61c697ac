# The icon, version and manifest of both programs, and the target `zip`, which packs them for Windows.
enable_language(RC)
include(../packaging/LegalFiles.cmake)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)

set(svg ${PROJECT_SOURCE_DIR}/resources/icons/lrperc.svg)
set(icon ${CMAKE_CURRENT_BINARY_DIR}/lrperc.ico)
set(bitmaps 16 20 24 32 40 48 64)
set(drawing)
foreach(size IN LISTS bitmaps ITEMS 256)
    list(APPEND drawing COMMAND ${RSVG_CONVERT} --width=${size} --height=${size} --output=${size}.png ${svg})
endforeach()
list(TRANSFORM bitmaps APPEND .png)
add_custom_command(OUTPUT ${icon} ${drawing} COMMAND ${ICOTOOL} --create --output=${icon} --raw=256.png ${bitmaps}
    DEPENDS ${svg} VERBATIM)
add_custom_target(icon DEPENDS ${icon})

set(folder ${CMAKE_CURRENT_BINARY_DIR}/packed)
configure_file(README.txt.in ${folder}/README.txt @ONLY NEWLINE_STYLE CRLF)
lrperc_legal_files(${folder} files)
list(APPEND files ${folder}/README.txt)

function(lrperc_windows_program program description)
    set(manifest ${CMAKE_CURRENT_SOURCE_DIR}/program.manifest)
    configure_file(program.rc.in ${program}.rc @ONLY)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${program}.rc PROPERTIES OBJECT_DEPENDS "${icon};${manifest}")
    add_library(${program}-resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
    add_dependencies(${program}-resources icon)
    target_sources(${program} PRIVATE $<TARGET_OBJECTS:${program}-resources>)
    add_custom_command(OUTPUT ${folder}/${program}.exe
        COMMAND ${CMAKE_STRIP} -o ${folder}/${program}.exe $<TARGET_FILE:${program}> DEPENDS ${program} VERBATIM)
    set(files ${files} ${folder}/${program}.exe PARENT_SCOPE)
endfunction()
lrperc_windows_program(lrperc "Long-range percolation explorer")
lrperc_windows_program(lrperc-cli "Long-range percolation on the command line")

set(zip ${PROJECT_BINARY_DIR}/lrperc-${PROJECT_VERSION}-windows.zip)
list(TRANSFORM files REPLACE ".*/" "" OUTPUT_VARIABLE names)
add_custom_command(OUTPUT ${zip} COMMAND ${CMAKE_COMMAND} -E tar cf ${zip} --format=zip ${names}
    WORKING_DIRECTORY ${folder} DEPENDS ${files} VERBATIM)
add_custom_target(zip DEPENDS ${zip})
set_target_properties(zip PROPERTIES LRPERC_FILE ${zip})
