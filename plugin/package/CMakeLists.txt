# What `cmake --install` and CPack deliver. No path is compiled in, so any prefix will do.
include(CMakePackageConfigHelpers)

install(TARGETS hanwa_command)
install(TARGETS hanwa hanwa_preload EXPORT hanwaTargets
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
foreach(folder analyzer config plugin)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/${folder}/include/hanwa TYPE INCLUDE)
endforeach()
install(DIRECTORY ${PROJECT_BINARY_DIR}/${HANWA_DATA_DIR}/ ${PROJECT_SOURCE_DIR}/config/presets
  DESTINATION ${HANWA_DATA_DIR})
install(FILES ${PROJECT_SOURCE_DIR}/config/schema.json DESTINATION ${HANWA_DATA_DIR})
install(FILES ${PROJECT_SOURCE_DIR}/docs/hanwa.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash RENAME hanwa
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
file(READ ${PROJECT_SOURCE_DIR}/dicts/korean/credits.txt credits)
if(TARGET hanwa_read_pdf)
  string(APPEND licence "\nThe program libexec/hanwa/read-pdf links poppler, so in its built form it is under\n"
    "the GNU General Public License, version 2 or 3. No other file is.\n")
  # Its character maps for Korean and Japanese are no library, so no tool finds the need.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS poppler-data)
endif()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/copyright "${licence}\n"
  "The licences of the dictionaries are in ${HANWA_DATA_DIR}/*.licence.\n\n${credits}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright
  DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/hanwa)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION hanwa/share/doc/hanwa
  COMPONENT python EXCLUDE_FROM_ALL)

# A program written for one release works with every later one.
write_basic_package_version_file(hanwaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT hanwaTargets NAMESPACE hanwa:: DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/hanwa)
install(FILES hanwaConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/hanwaConfigVersion.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/hanwa)

file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(hanwa.pc.in hanwa.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/hanwa.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  if(NOT CPACK_PACKAGE_CONTACT)
    set(CPACK_PACKAGE_CONTACT "The hanwa project")
  endif()
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION text)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A library and a command that index and search by words, with their dictionaries.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libxapian-dev, pkg-config")
  include(CPack)
endif()
