# A compiler installed outside the system's directories links against a C++ runtime that the system does not have.
# In that case this sets POLYNYA_CXX_RUNTIME_FILES to the libraries to install, and adds their directory to the RPATH of
# the build tree.
option(POLYNYA_PRIVATE_CXX_RUNTIME "Install the compiler's libstdc++ and libgcc_s unless they are the system's" ON)

block(PROPAGATE POLYNYA_CXX_RUNTIME_FILES CMAKE_BUILD_RPATH)
    set(POLYNYA_CXX_RUNTIME_FILES "")
    if(POLYNYA_PRIVATE_CXX_RUNTIME AND LINUX AND "stdc++" IN_LIST CMAKE_CXX_IMPLICIT_LINK_LIBRARIES)
        set(search_options PATHS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} NO_DEFAULT_PATH NO_CACHE REQUIRED)
        find_file(libstdcxx_path libstdc++.so.6 ${search_options})
        cmake_path(GET libstdcxx_path PARENT_PATH runtime_directory)
        file(REAL_PATH ${runtime_directory} runtime_directory)
        if(NOT runtime_directory MATCHES "^(/usr)?/lib(64)?(/${CMAKE_LIBRARY_ARCHITECTURE})?$")
            find_file(libgcc_path libgcc_s.so.1 ${search_options})
            set(POLYNYA_CXX_RUNTIME_FILES ${libstdcxx_path} ${libgcc_path})
            list(APPEND CMAKE_BUILD_RPATH ${runtime_directory})
            if(POLYNYA_SANITIZERS AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
                # The sanitizer runtimes may be in another directory, behind a symbolic link.
                find_file(libasan_path libasan.so ${search_options})
                file(REAL_PATH ${libasan_path} libasan_path)
                cmake_path(GET libasan_path PARENT_PATH sanitizer_directory)
                list(APPEND CMAKE_BUILD_RPATH ${sanitizer_directory})
            endif()
            message(STATUS "Private C++ runtime: ${runtime_directory}")
        endif()
    endif()
endblock()
