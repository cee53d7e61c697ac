# Links the window for a page, and makes the static site.

target_link_options(lrperc PRIVATE
    # A higher level runs Binaryen, which takes minutes and makes the download only 7% smaller.
    -O1 -Wl,--strip-all
    -sMODULARIZE -sEXPORT_NAME=createLrperc -sENVIRONMENT=web,worker
    -sEXPORTED_RUNTIME_METHODS=FS,PThread,callMain,specialHTMLTargets,JSEvents,UTF16ToString,stringToUTF16
    # The page calls main() once the stored files are in place.
    -sINVOKE_RUN=0
    # These are the sizes that page.js asks for. An allocation past the limit throws std::bad_alloc.
    -sINITIAL_MEMORY=64MB -sMAXIMUM_MEMORY=2GB -Wno-pthreads-mem-growth
    -sDEFAULT_PTHREAD_STACK_SIZE=1MB -sPTHREAD_POOL_SIZE_STRICT=0)
target_link_libraries(lrperc PRIVATE embind)

set(site ${PROJECT_BINARY_DIR}/site)
file(GLOB page CONFIGURE_DEPENDS *.js index.html Site.cmake)
add_custom_command(OUTPUT ${site}/index.html DEPENDS lrperc ${page} ../icons/lrperc.svg
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBIN=$<TARGET_FILE_DIR:lrperc> -DSITE=${site}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/Site.cmake VERBATIM)
include(../packaging/LegalFiles.cmake)
lrperc_legal_files(${site} legal)
add_custom_target(site ALL DEPENDS ${site}/index.html ${legal})
