find_package(GSL REQUIRED)
find_package(hwy REQUIRED)
find_package(Threads REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

lrperc_sources(sources .)
# Highway compiles this file once for each instruction set, by including it in itself.
set_source_files_properties(sampling/VectorOps.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(EMSCRIPTEN)
    # Random123 refuses processors that it does not know. It has no special code for IBM's s390x, so under that name it
    # is portable C. Its own product of 64-bit words is inlined, whereas the compiler's would call a function.
    set_source_files_properties(sampling/RandomStream.cpp PROPERTIES
        COMPILE_DEFINITIONS "__s390x__;R123_USE_MULHILO64_C99=1" SKIP_UNITY_BUILD_INCLUSION ON)
endif()
add_library(lrperc-engine STATIC ${sources})
lrperc_target(lrperc-engine)
lrperc_moved_headers(lrperc-engine)
target_include_directories(lrperc-engine SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
target_compile_definitions(lrperc-engine PUBLIC LRPERC_VERSION="${PROJECT_VERSION}")
target_link_libraries(lrperc-engine PUBLIC Qt6::Core Threads::Threads PRIVATE GSL::gsl hwy::hwy)
# Fused multiply-adds would make sums depend on the instruction set.
target_compile_options(lrperc-engine PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)
