# cmake -DSOURCE=ROOT -DBIN=FOLDER -DSITE=FOLDER -P Site.cmake puts the page and the compiled program together.
# All that the page loads lies in a folder that is named after its content, so no cache can mix two versions.
cmake_minimum_required(VERSION 3.22)
file(GLOB parts ${SOURCE}/resources/web/*.js)
list(FILTER parts EXCLUDE REGEX "/service-worker\\.js$")
list(APPEND parts ${SOURCE}/resources/icons/lrperc.svg ${BIN}/lrperc.js)

set(hashes)
foreach(part IN LISTS parts ITEMS ${BIN}/lrperc.wasm)
    file(SHA256 ${part} hash)
    string(APPEND hashes ${hash})
endforeach()
string(SHA256 hash ${hashes})
string(SUBSTRING ${hash} 0 12 hash)
set(PROGRAM program-${hash})

file(GLOB earlier ${SITE}/program-*)
file(REMOVE_RECURSE ${earlier} ${SITE}/index.html)
file(COPY ${parts} DESTINATION ${SITE}/${PROGRAM})
file(COPY ${SOURCE}/resources/web/service-worker.js DESTINATION ${SITE})
execute_process(COMMAND gzip --best --no-name --stdout ${BIN}/lrperc.wasm
    OUTPUT_FILE ${SITE}/${PROGRAM}/lrperc.wasm.gz COMMAND_ERROR_IS_FATAL ANY)
file(SIZE ${SITE}/${PROGRAM}/lrperc.wasm.gz BYTES)
list(TRANSFORM parts REPLACE ".*/" "")
list(JOIN parts " " FILES)
configure_file(${SOURCE}/resources/web/index.html ${SITE}/index.html @ONLY)
