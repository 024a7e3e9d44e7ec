add_executable(gisela_bench GiselaBench.cpp)
target_link_libraries(gisela_bench PRIVATE medview_gisela Qt6::Core)
target_compile_definitions(gisela_bench PRIVATE BENCH_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/programs")
