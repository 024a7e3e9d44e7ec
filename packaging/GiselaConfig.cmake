# find_package(Gisela) provides the target Gisela::gisela.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/GiselaTargets.cmake)
