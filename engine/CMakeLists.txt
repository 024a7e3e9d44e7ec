add_library(medview_terms STATIC
    terms/Arithmetic.cpp
    terms/Collector.cpp
    terms/Errors.cpp
    terms/Heap.cpp
    terms/Lexer.cpp
    terms/Patterns.cpp
    terms/Reader.cpp
    terms/Symbol.cpp
    terms/TermArena.cpp
    terms/TermFactory.cpp
    terms/Utf8.cpp
    terms/Writer.cpp
)
target_include_directories(medview_terms PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/medview>
)
target_compile_features(medview_terms PUBLIC cxx_std_20)
find_package(Threads REQUIRED)
target_link_libraries(medview_terms PUBLIC Threads::Threads)

# The standard methods are compiled in, so the engine needs no file at run time.
file(GLOB library_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/gisela/library/*.mxt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${library_files})
foreach(path IN LISTS library_files)
    cmake_path(GET path FILENAME name)
    file(READ ${path} text)
    string(APPEND library_entries "{\"${name}\", R\"gisela(${text})gisela\"},\n")
endforeach()
configure_file(gisela/loading/Library.cpp.in Library.cpp @ONLY)

add_library(medview_gisela STATIC
    gisela/Answer.cpp
    gisela/Machine.cpp
    gisela/Notation.cpp
    gisela/Program.cpp
    gisela/Query.cpp
    gisela/definitions/BuiltIns.cpp
    gisela/definitions/Clause.cpp
    gisela/definitions/Definition.cpp
    gisela/definitions/EquationDefinition.cpp
    gisela/definitions/ModifiableDefinition.cpp
    gisela/loading/MethodParser.cpp
    gisela/loading/QueryParser.cpp
    gisela/loading/Sentence.cpp
    gisela/loading/SourceFile.cpp
    gisela/machine/Budget.cpp
    gisela/machine/Computation.cpp
    gisela/machine/Definiens.cpp
    gisela/machine/Guards.cpp
    gisela/machine/Instance.cpp
    gisela/machine/Resolution.cpp
    gisela/machine/Rules.cpp
    gisela/machine/Specialiser.cpp
    gisela/methods/Method.cpp
    gisela/methods/MethodSource.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/Library.cpp
)
target_link_libraries(medview_gisela PUBLIC medview_terms)

set_target_properties(medview_terms PROPERTIES EXPORT_NAME terms)
set_target_properties(medview_gisela PROPERTIES EXPORT_NAME gisela)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Gisela)
install(TARGETS medview_terms medview_gisela EXPORT GiselaTargets COMPONENT engine)
install(EXPORT GiselaTargets NAMESPACE Gisela:: DESTINATION ${package_folder} COMPONENT engine)
# The machine's and the loader's insides are no part of the interface.
install(DIRECTORY terms gisela DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/medview/engine COMPONENT engine
    FILES_MATCHING PATTERN *.h PATTERN machine EXCLUDE PATTERN loading EXCLUDE)
include(CMakePackageConfigHelpers)
write_basic_package_version_file(GiselaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_SOURCE_DIR}/packaging/GiselaConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/GiselaConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT engine)
