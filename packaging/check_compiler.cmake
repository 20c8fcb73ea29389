# Stops the configuration unless the compiler is GCC 16 or newer, or Clang 22 or newer with libc++ or GCC 16's libstdc++.
block()
    set(min_version_GNU 16)
    set(min_version_Clang 22)
    set(min_version ${min_version_${CMAKE_CXX_COMPILER_ID}})
    if(min_version AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS min_version)
        message(FATAL_ERROR
            "Polynya requires GCC ${min_version_GNU} or Clang ${min_version_Clang}, or newer; ${CMAKE_CXX_COMPILER} is "
            "version ${CMAKE_CXX_COMPILER_VERSION}. Run packaging/run.sh, which installs a supported compiler, or set "
            "CXX and configure again with --fresh.")
    endif()

    if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
        try_compile(has_supported_library SOURCE_FROM_CONTENT check_library.cpp "
            #include <version>
            #if defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < ${min_version_GNU}
            #error
            #endif
            int main() {}" NO_CACHE)
        if(NOT has_supported_library)
            message(FATAL_ERROR
                "${CMAKE_CXX_COMPILER} uses a libstdc++ older than GCC ${min_version_GNU}'s. Add "
                "--gcc-install-dir=DIRECTORY to CXXFLAGS and configure again with --fresh.")
        endif()
    endif()
endblock()
