find_package(PkgConfig REQUIRED)
pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)

add_executable(gisela
    shells/GiselaArguments.cpp
    shells/GiselaSession.cpp
    shells/Prompt.cpp
    shells/Tracer.cpp
    shells/gisela.cpp
)
target_link_libraries(gisela PRIVATE medview_gisela PkgConfig::libedit)
target_compile_definitions(gisela PRIVATE MEDVIEW_VERSION="${PROJECT_VERSION}")

install(TARGETS gisela)
