# Defines QCustomPlotQt6::QCustomPlotQt6. Debian ships a CMake package, and Fedora and openSUSE a file for pkg-config.
find_package(QCustomPlotQt6 QUIET)
if(NOT TARGET QCustomPlotQt6::QCustomPlotQt6)
    find_package(PkgConfig QUIET)
    if(PKG_CONFIG_FOUND)
        pkg_check_modules(QCUSTOMPLOT IMPORTED_TARGET qcustomplot-qt6)
    endif()
    if(NOT TARGET PkgConfig::QCUSTOMPLOT)
        message(FATAL_ERROR "QCustomPlot for Qt 6 was found neither as the CMake package QCustomPlotQt6 nor through "
            "pkg-config as qcustomplot-qt6. Install libqcustomplot-dev on Debian and Ubuntu, or pkg-config and "
            "qcustomplot-qt6-devel on Fedora. With -DLRPERC_WINDOW=OFF it is not needed.")
    endif()
    add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS PkgConfig::QCUSTOMPLOT)
endif()
