add_library(medview_terms STATIC
    terms/Arithmetic.cpp
    terms/Budget.cpp
    terms/Collector.cpp
    terms/Errors.cpp
    terms/Heap.cpp
    terms/Lexer.cpp
    terms/Patterns.cpp
    terms/Reader.cpp
    terms/SourceText.cpp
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

# The standard methods and rules are compiled in, so the engine needs no file at run time.
function(compile_in pattern template output)
    file(GLOB library_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/${pattern})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${library_files})
    foreach(path IN LISTS library_files)
        cmake_path(GET path FILENAME name)
        file(READ ${path} text)
        string(APPEND library_entries "{\"${name}\", R\"library(${text})library\"},\n")
    endforeach()
    configure_file(${template} ${output} @ONLY)
endfunction()
compile_in(gisela/library/*.mxt gisela/loading/Library.cpp.in Library.cpp)
compile_in(gcla/*.rul gcla/Library.cpp.in RuleLibrary.cpp)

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

add_library(medview_gcla STATIC
    gcla/Clause.cpp
    gcla/Machine.cpp
    gcla/Notation.cpp
    gcla/Program.cpp
    gcla/RuleGenerator.cpp
    gcla/Statistics.cpp
    gcla/generator/Roles.cpp
    gcla/generator/Shape.cpp
    gcla/machine/Calculator.cpp
    gcla/machine/ChangingDefinition.cpp
    gcla/machine/Constraints.cpp
    gcla/machine/Definiens.cpp
    gcla/machine/Levels.cpp
    gcla/machine/Printing.cpp
    gcla/machine/Provisos.cpp
    gcla/machine/Search.cpp
    gcla/machine/Strategies.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/RuleLibrary.cpp
)
target_link_libraries(medview_gcla PUBLIC medview_terms)

set_target_properties(medview_gcla PROPERTIES EXPORT_NAME gcla)
set_target_properties(medview_terms PROPERTIES EXPORT_NAME terms)
set_target_properties(medview_gisela PROPERTIES EXPORT_NAME gisela)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Gisela)
install(TARGETS medview_terms medview_gisela medview_gcla EXPORT GiselaTargets COMPONENT engine)
install(EXPORT GiselaTargets NAMESPACE Gisela:: DESTINATION ${package_folder} COMPONENT engine)
# The machine's and the loader's insides are no part of the interface.
install(DIRECTORY terms gisela gcla DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/medview/engine COMPONENT engine
    FILES_MATCHING PATTERN *.h PATTERN machine EXCLUDE PATTERN loading EXCLUDE PATTERN generator EXCLUDE)
include(CMakePackageConfigHelpers)
write_basic_package_version_file(GiselaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_SOURCE_DIR}/packaging/GiselaConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/GiselaConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT engine)
