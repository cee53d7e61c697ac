# lrperc_structure_test(NAME SCRIPT) adds NAMETest, which runs a script of this folder on the project's tree.
# lrperc_refusal(CASE FILE TEXT COMPLAINT [HEADER]) then adds NAMECASERefusalTest, in which the same script must
# complain of a tree that has TEXT in FILE, beside an empty HEADER.
macro(lrperc_structure_test name script)
    set(rule ${name})
    set(check -DRULE=${name} -P ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    add_test(NAME ${name}Test COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} ${check})
endmacro()

function(lrperc_refusal case file text complaint)
    set(tree ${CMAKE_CURRENT_BINARY_DIR}/crooked-${rule}${case})
    file(WRITE ${tree}/${file} "${text}\n")
    foreach(header IN LISTS ARGN)
        file(WRITE ${tree}/${header} "")
    endforeach()
    add_test(NAME ${rule}${case}RefusalTest COMMAND ${CMAKE_COMMAND} -DROOT=${tree} ${check})
    set_tests_properties(${rule}${case}RefusalTest PROPERTIES PASS_REGULAR_EXPRESSION "${file} ${complaint}")
endfunction()

function(lrperc_include_refusal case file header complaint)
    lrperc_refusal("${case}" ${file} "#include \"${header}\"" ${complaint} ${header})
endfunction()

lrperc_structure_test(Floors Floors.cmake)
lrperc_include_refusal("" engine/model/Low.h engine/runner/High.h "reaches up to")
lrperc_include_refusal(Controls widgets/controls/Box.h widgets/plot/Plot.h "reaches up to")
lrperc_include_refusal(Plot widgets/plot/Plot.h widgets/controls/Box.h "reaches up to")
lrperc_include_refusal(Panels widgets/panels/one/One.h widgets/panels/two/Two.h "reaches up to")
lrperc_include_refusal(Session app/gui/session/Edit.h app/gui/shell/Menu.h "reaches up to")
lrperc_include_refusal(Shell app/gui/shell/Menu.h app/gui/Explorer.h "reaches up to")
lrperc_include_refusal(Physics widgets/plot/Plot.h engine/model/Estimate.h "learns physics")
lrperc_refusal(NewFolder app/gui/attic/Old.h "" "is on no floor")

lrperc_structure_test(DefaultLocale Names.cmake)
lrperc_refusal("" app/Racy.cpp "auto text = QLocale().toString(0.5)" "uses Qt's default")

lrperc_structure_test(PlatformLayer Names.cmake)
lrperc_refusal(Header app/cli/Tty.cpp "#include <unistd.h>" "includes a system header")
lrperc_refusal(Macro engine/storage/Disk.cpp "#ifdef Q_OS_UNIX" "tests for a platform")
lrperc_refusal(Chooser widgets/export/Ask.cpp "new QFileDialog(this)" "makes a file dialog")
lrperc_refusal(Lock app/gui/session/Claim.h "QLockFile lock(path)" "takes a lock")
lrperc_refusal(Exec app/gui/shell/Ask.cpp "question->exec()" "waits for a dialog")
lrperc_refusal(Write app/gui/shell/Save.cpp "writeFile(path, bytes)" "writes past the layer")

lrperc_structure_test(MethodNames Names.cmake)
lrperc_refusal(Method widgets/controls/Form.cpp "if (method == StudyMethod::Growth)" "names growth")
lrperc_refusal(Model engine/runner/Runner.cpp "if (model == Model::ChainGrowth)" "names growth")

lrperc_structure_test(ReleasedNames Names.cmake)
lrperc_refusal("" app/gui/shell/Menu.cpp "if (tab == Tab::Growth)" "uses a name that only")

lrperc_structure_test(Manual Manual.cmake)
lrperc_refusal(File README.md "[a page](docs/gone.md)" "links to no file")
lrperc_refusal(Heading docs/page.md "# Here\n[here](#here), [there](#there)" "links to no heading: .#there")
lrperc_refusal(Source engine/Old.h "// See docs/gone.md." "names no page")

# A platform's own file replaces the desktop's, and no other platform builds it.
foreach(file IN ITEMS Shared.cpp desktop/Both.cpp desktop/Own.cpp browser/Own.cpp windows/Both.cpp)
    file(CONFIGURE OUTPUT variants/${file} CONTENT "")
endforeach()
function(lrperc_sources_test LRPERC_PLATFORM expected)
    lrperc_sources(chosen ${CMAKE_CURRENT_BINARY_DIR}/variants)
    list(TRANSFORM chosen REPLACE ".*/variants/" "")
    add_test(NAME PlatformSourcesTest-${LRPERC_PLATFORM} COMMAND ${CMAKE_COMMAND} -E echo ${chosen})
    set_tests_properties(PlatformSourcesTest-${LRPERC_PLATFORM} PROPERTIES PASS_REGULAR_EXPRESSION "^${expected}\n")
endfunction()
lrperc_sources_test(desktop "Shared.cpp desktop/Both.cpp desktop/Own.cpp")
lrperc_sources_test(browser "Shared.cpp browser/Own.cpp desktop/Both.cpp")

# Each released header that has moved must compile at its old path.
file(STRINGS ${PROJECT_SOURCE_DIR}/resources/build/moved-headers.txt rows REGEX "^[a-z]")
list(TRANSFORM rows REPLACE "^([^ ]+).*" "#include \"\\1\"\n")
list(JOIN rows "" includes)
file(CONFIGURE OUTPUT OldPaths.cpp CONTENT "${includes}")
add_library(old-paths OBJECT ${CMAKE_CURRENT_BINARY_DIR}/OldPaths.cpp)
target_link_libraries(old-paths PRIVATE lrperc-engine $<TARGET_NAME_IF_EXISTS:lrperc-widgets>)
target_include_directories(old-paths SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})

if(UNIX)
    add_test(NAME PackagesTest COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packages ${PROJECT_SOURCE_DIR})
endif()
# Where the CMake package is missing, this build itself has used pkg-config.
if(UNIX AND QCustomPlotQt6_FOUND)
    add_test(NAME PkgConfigTest COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/pkg-config ${CMAKE_COMMAND} ${PROJECT_SOURCE_DIR}
        $<TARGET_FILE:QCustomPlotQt6::QCustomPlotQt6>)
endif()
