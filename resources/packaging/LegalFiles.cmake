# lrperc_legal_files(FOLDER RESULT_VAR) adds the commands that make notices.txt and lrperc-source.tar.gz in FOLDER,
# and returns both paths. A target of the calling directory must depend on them. It is for builds that run under
# resources/toolchains/prepare, since the notices come from that script's cache.
function(lrperc_legal_files folder result)
    find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
    set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    set(platform windows)
    if(EMSCRIPTEN)
        set(platform web)
    endif()
    # Qt lies in CACHE/PLATFORM/lib/cmake/Qt6.
    get_filename_component(cache ${Qt6_DIR}/../../../.. ABSOLUTE)
    set(pins sources.txt conda-${platform}.txt)
    list(TRANSFORM pins PREPEND ${here}/../toolchains/)
    add_custom_command(OUTPUT ${folder}/notices.txt
        COMMAND Python3::Interpreter ${here}/legal.py notices ${folder}/notices.txt ${PROJECT_VERSION} ${platform} ${cache}
        DEPENDS ${here}/legal.py ${here}/copyright ${pins} COMMENT "Collecting the notices" VERBATIM)

    # Any file may come or go, so the source is packed in every build. The archive is replaced only if it differs.
    set(always ${CMAKE_CURRENT_BINARY_DIR}/pack-source-always)
    add_custom_command(OUTPUT ${always} COMMAND ${CMAKE_COMMAND} -E true COMMENT "Looking for changes in the source")
    set_source_files_properties(${always} PROPERTIES SYMBOLIC ON)
    add_custom_command(OUTPUT ${folder}/lrperc-source.tar.gz
        COMMAND Python3::Interpreter ${here}/legal.py source ${folder}/lrperc-source.tar.gz ${PROJECT_VERSION}
        DEPENDS ${always} COMMENT "Packing the source" VERBATIM)
    set(${result} ${folder}/notices.txt ${folder}/lrperc-source.tar.gz PARENT_SCOPE)
endfunction()
