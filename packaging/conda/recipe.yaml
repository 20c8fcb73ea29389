# rattler-build build --recipe packaging/conda --channel conda-forge --output-dir /tmp/polynya-conda
package:
  name: polynya
  version: 0.1.0

source:
  path: ../..

build:
  script:
    - >-
      cmake -S . -B build-package -G Ninja ${CMAKE_ARGS} -D CMAKE_BUILD_TYPE=Release -D BUILD_TESTING=OFF
      -D CMAKE_INSTALL_PREFIX="$PREFIX" -D CMAKE_INSTALL_LIBDIR=lib -D POLYNYA_PRIVATE_CXX_RUNTIME=OFF
    - cmake --build build-package --parallel "$CPU_COUNT"
    - cmake --install build-package --strip

requirements:
  build:
    - if: linux
      then: gxx 16.*
      else: cxx-compiler
    - cmake >=4.4
    - ninja
    - pkg-config
  host:
    - qt6-main
    - qt6-charts
    - if: linux
      then: libgl-devel
    - wxwidgets
    - libgdal-core
    # Older builds of GDAL's plugins do not say which GDAL they need.
    - libgdal-grib >=3.12
    - proj
    # An older one overwrites libsqlite's files.
    - sqlite >=3.40
    - libnetcdf
    - hdf5
    - geos
    - eigen
    - tbb-devel
    - libcurl
    - cli11
    - fmt
    - nlohmann_json
    - pugixml
  run:
    - libgdal-grib >=3.12
    - libgdal-jp2openjpeg >=3.12
    - sqlite >=3.40
    - if: linux
      then: [libgcc >=16, libstdcxx >=16]

tests:
  - script:
      - polynya-cli plan --from Falklands --to Palmer --depart 2027-11-01 --speed 3 -o journey.gpx -o mission.polynya
      - polynya mission.polynya --screenshot window.png
      - test -s journey.gpx && test -s window.png

about:
  license: GPL-3.0-or-later
  license_file: LICENSE
  summary: Journey planner for ocean gliders and AUVs in polar seas
