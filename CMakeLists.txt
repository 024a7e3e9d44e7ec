cmake_minimum_required(VERSION 3.25)
project(MedView VERSION 0.1.0 LANGUAGES CXX)

option(MEDVIEW_WERROR "Treat compiler warnings as errors" OFF)
option(MEDVIEW_ENGINE_ONLY "Build only the Gisela engine, which needs no Qt" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(packaging/Toolchain.cmake)

add_subdirectory(engine)
if(MEDVIEW_ENGINE_ONLY)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Concurrent Core Gui HttpServer PrintSupport Sql Svg Widgets)
find_package(spdlog REQUIRED)
find_package(roaring REQUIRED)
add_compile_definitions(QT_NO_FOREACH QT_NO_CAST_TO_ASCII QT_DISABLE_DEPRECATED_BEFORE=0x060400)

add_subdirectory(knowledgebase)
add_subdirectory(ui)
add_subdirectory(app)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
