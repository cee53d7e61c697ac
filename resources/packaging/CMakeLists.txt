# What `cmake --install` and `./run package` put in place. Lessons, icons and translations are inside the
# programs, so they run from any prefix.

function(lrperc_install_manual program)
    configure_file(${program}.1.in ${program}.1 @ONLY)
    set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1)
    file(ARCHIVE_CREATE OUTPUT ${page}.gz PATHS ${page} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()

set(programs lrperc-cli)
if(TARGET lrperc)
    list(APPEND programs lrperc)
    set(data ${CMAKE_INSTALL_DATADIR})
    install(FILES lrperc.desktop DESTINATION ${data}/applications)
    install(FILES local.lrperc.Explorer.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES lrperc-mime.xml DESTINATION ${data}/mime/packages RENAME lrperc.xml)
    install(FILES ../icons/lrperc.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
endif()
foreach(program IN LISTS programs)
    # Keeps libraries from outside the system's folders, such as a cluster's modules, within reach.
    set_target_properties(${program} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS ${program})
    lrperc_install_manual(${program})
endforeach()
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES copyright Apache-2.0 DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "Unspecified" CACHE STRING "The Maintainer field of the package, as Name <address>")
set(CPACK_PACKAGE_DESCRIPTION
"Simulates long-range percolation on a chain or in a plane, the long-range Ising
chain and bond percolation on the square lattice, and finds thresholds and critical
exponents with their errors. lrperc is the interactive window, with lessons;
lrperc-cli runs long studies on one machine or under MPI.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see: Qt's plugins for X11 and Wayland, the
# translations of its dialogs, and a font with Greek letters.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS openmpi-bin)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
include(CPack)
