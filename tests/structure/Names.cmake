# cmake -DROOT=TREE -DRULE=NAME -P Names.cmake fails if the programs of TREE name something outside the files that
# may know of it.
cmake_minimum_required(VERSION 3.22)
file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/engine/* ${ROOT}/widgets/* ${ROOT}/app/*)
list(FILTER sources INCLUDE REGEX "\\.(h|cpp)$")
if(NOT sources)
    message(SEND_ERROR "${ROOT} has no sources")
endif()

# Complains of each line that matches `pattern` in a file whose path does not match `allowed`.
function(confine pattern allowed complaint)
    list(FILTER sources EXCLUDE REGEX "${allowed}")
    foreach(file IN LISTS sources)
        file(STRINGS ${ROOT}/${file} lines ENCODING UTF-8 REGEX "${pattern}")
        if(lines)
            message(SEND_ERROR "${file} ${complaint} The lines are: ${lines}")
        endif()
    endforeach()
endfunction()

if(RULE STREQUAL "DefaultLocale")
    # Setting it is not safe while other threads run, and so it does not follow the language.
    confine("QLocale::setDefault|QLocale *(\\(\\)|{})|QLocale&? [A-Za-z_]+( = {}|{}|;)|%L[0-9n]"
        "^engine/text/Format\\." "uses Qt's default locale. Use displayLocale().")
elseif(RULE STREQUAL "PlatformLayer")
    set(layer "^(engine|widgets|app)/platform/")
    set(headers "sys/|linux/|emscripten|csignal|(dlfcn|fcntl|poll|pthread|sched|signal|termios|unistd|windows)\\.h")
    confine("include *<(${headers})" ${layer} "includes a system header. Move that code into a platform folder.")
    confine("Q_OS_|__linux__|__unix__|__APPLE__|_WIN32|__EMSCRIPTEN__" ${layer}
        "tests for a platform. Move that code into a platform folder.")
    confine("QFileDialog|SaveDialog" ${layer} "makes a file dialog. Use widgets/platform/UserFiles.h.")
    confine("QLockFile" ${layer} "takes a lock. Use app/platform/FileLock.h.")
    confine("(\\.|->)exec\\(|QMessageBox::[a-z][A-Za-z]*\\(|Q(Input|Color|Font)Dialog::get" ${layer}
        "waits for a dialog, which a browser cannot do. Use open() and a signal.")
    # The recovery copies of Autosave are not the user's files.
    confine("(writeFile|saveDocument|saveStudy)\\(" "${layer}|^engine/|^app/cli/|^app/gui/session/Autosave"
        "writes past the layer. Use writeUserFile().")
elseif(RULE STREQUAL "MethodNames")
    confine("StudyMethod::Growth|Model::ChainGrowth" "[Gg]rowth|^engine/(methods/Methods|systems/System)\\.cpp$"
        "names growth. Ask the system or its method.")
elseif(RULE STREQUAL "ReleasedNames")
    confine("[^A-Za-z](Tab::|Ending |Standing[& ]|Sighting|LentSettings|grownClusterPlot)|(\\.|->)(growth(Analysis)?|clusterView)\\(\\)|[Ww]orkspace[().>-]+pages\\("
        "^$" "uses a name that only resources/compat keeps for released programs.")
else()
    message(SEND_ERROR "There is no rule ${RULE}")
endif()
