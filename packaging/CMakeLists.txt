include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(GLOB_RECURSE layered_sources CONFIGURE_DEPENDS
     ../planner/*.cpp ../planner/*.h ../widgets/*.cpp ../widgets/*.h ../app/*.cpp ../app/*.h)
add_custom_command(OUTPUT layers.stamp
                   COMMAND ${CMAKE_COMMAND} -D ROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/check_layers.cmake
                   COMMAND ${CMAKE_COMMAND} -E touch layers.stamp
                   DEPENDS check_layers.cmake ${layered_sources}
                   COMMENT "Checking that dependencies point one way")
add_custom_target(polynya_layers DEPENDS layers.stamp)
add_dependencies(polynya polynya_layers)
add_dependencies(polynya-cli polynya_layers)

# So that the example is compiled and linted with the rest.
add_library(polynya_example OBJECT example/main.cpp)
target_include_directories(polynya_example PRIVATE ../planner/api)

set(manuals "")
if(UNIX AND NOT CMAKE_CROSSCOMPILING)
    set(programs_with_manuals polynya polynya-cli)
endif()
foreach(program IN LISTS programs_with_manuals)
    add_custom_command(OUTPUT ${program}.1.gz
                       COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/write_manual.sh $<TARGET_FILE:${program}> ${program}.1.gz
                       DEPENDS write_manual.sh ${program})
    list(APPEND manuals ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz)
    install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
endforeach()
# Everything that `cmake --install` needs, and so what run.sh builds.
add_custom_target(polynya_installable ALL DEPENDS ${manuals} polynya polynya-cli)

file(RELATIVE_PATH libraries_from_programs ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(polynya polynya-cli PROPERTIES INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${libraries_from_programs})
# So that one built on conda-forge's libraries still finds them.
set_target_properties(polynya polynya-cli polynya_planner PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

if(POLYNYA_CXX_RUNTIME_FILES)
    # A subdirectory keeps the runtime out of the search path of other programs.
    set(runtime_destination ${CMAKE_INSTALL_LIBDIR}/polynya)
    foreach(runtime_file IN LISTS POLYNYA_CXX_RUNTIME_FILES)
        cmake_path(GET runtime_file FILENAME soname)
        set(stripped_file ${CMAKE_CURRENT_BINARY_DIR}/${soname})
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${runtime_file})
        execute_process(COMMAND ${CMAKE_STRIP} --strip-unneeded -o ${stripped_file} ${runtime_file} COMMAND_ERROR_IS_FATAL ANY)
        # Its RPATH is relative to the compiler's directory, and would point outside the installed tree.
        file(RPATH_REMOVE FILE ${stripped_file})
        install(FILES ${stripped_file} DESTINATION ${runtime_destination})
    endforeach()
    set_property(TARGET polynya polynya-cli APPEND PROPERTY INSTALL_RPATH $ORIGIN/${libraries_from_programs}/polynya)
    set_property(TARGET polynya_planner APPEND PROPERTY INSTALL_RPATH $ORIGIN/polynya)
    # A process loads one libstdc++, found by the executable's RPATH, so dependent programs must link this one too.
    set_property(TARGET polynya_planner APPEND PROPERTY INTERFACE_LINK_LIBRARIES
                 $<INSTALL_INTERFACE:$<INSTALL_PREFIX>/${runtime_destination}/libstdc++.so.6>)
endif()

install(TARGETS polynya polynya-cli)
install(TARGETS polynya_planner EXPORT Polynya INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ../planner/api/polynya TYPE INCLUDE)
install(EXPORT Polynya NAMESPACE Polynya:: FILE PolynyaConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Polynya)
write_basic_package_version_file(PolynyaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/PolynyaConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Polynya)

install(FILES ${manuals} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES polynya.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.polynya.Polynya.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES polynya.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ../resources/polynya.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ../README.md ../LICENSE copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/polynya)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/polynya)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME polynya)
set(CPACK_PACKAGE_CONTACT "The Polynya project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "journey planner for ocean gliders and AUVs in polar seas")
set(CPACK_PACKAGE_DESCRIPTION "Plans months-long journeys through currents and moving sea ice, shows\n\
them on a map and a calendar, and exports them for the vehicle. It has a\nwindow, a command line and a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/triggers "activate-noawait ldconfig\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_BINARY_DIR}/triggers)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libproxy1-plugin-gsettings | libproxy1-plugin-kconfig")
include(CPack)
