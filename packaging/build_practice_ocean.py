#!/usr/bin/python3
"""Rebuild resources/practice/*.nc from public packages. The output is committed; set-up never runs this.

    apt-get install ferret-datasets libncarg-data python3-gdal python3-netcdf4 python3-scipy
    micromamba create -p cartopy -c conda-forge --no-deps cartopy_offlinedata
    packaging/build_practice_ocean.py cartopy/share/cartopy/shapefiles/natural_earth/physical
"""

import argparse
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
from numpy.typing import NDArray
from osgeo import ogr
from scipy.spatial import cKDTree

Array = NDArray[Any]

OUTPUT = Path(__file__).resolve().parent.parent / "resources" / "practice"
ETOPO5 = "/usr/share/ferret-vis/data/etopo5.cdf"
NCAR = Path("/usr/share/ncarg/data/cdf")
POLAR_LATITUDE = 35
FILL = -32768


def create(name: str, source: str, file_format: str = "NETCDF4_CLASSIC") -> Any:
    file = netCDF4.Dataset(OUTPUT / name, "w", format=file_format)
    file.title = "Polynya practice data, not for navigation"
    file.source = source
    return file


def add_axis(file: Any, name: str, values: Array, units: str) -> Any:
    file.createDimension(name, len(values))
    axis = file.createVariable(name, "f8", (name,))
    axis.units = units
    axis[:] = values
    return axis


def add_grid(file: Any, lats: Array, lons: Array) -> None:
    add_axis(file, "lat", lats, "degrees_north")
    add_axis(file, "lon", lons, "degrees_east")


def add_field(file: Any, standard_name: str, units: str, step: float, values: Array) -> None:
    dimensions = ("time", "lat", "lon")[-values.ndim :]
    # One chunk per month, or per tile of the seabed, so that a reader decompresses only what it needs.
    chunk = (1, *values.shape[-2:]) if values.ndim == 3 else np.minimum(values.shape, (128, 256))
    field = file.createVariable(
        standard_name, "i2", dimensions, zlib=True, complevel=9, fill_value=FILL, chunksizes=chunk
    )
    field.setncatts({"standard_name": standard_name, "units": units, "scale_factor": step})
    field.set_auto_maskandscale(False)
    field[:] = np.where(np.isnan(values), FILL, np.round(values / step))


def on_sphere(lat: Array, lon: Array) -> Array:
    phi, lam = np.radians(lat), np.radians(lon)
    return np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)


def write_coast(natural_earth: Path) -> None:
    """Rings as flat arrays, uncompressed because every start reads them."""
    rings, roles = [], []
    for shelf, name in enumerate(["ne_10m_land.shp", "ne_10m_antarctic_ice_shelves_polys.shp"]):
        source = ogr.Open(str(natural_earth / name))
        for feature in source.GetLayer():
            if feature.GetGeometryRef() is None or feature.GetField("featurecla") == "Null island":
                continue
            parts = ogr.ForceToMultiPolygon(feature.GetGeometryRef().Clone())
            for polygon in parts:
                for index, ring in enumerate(polygon):
                    rings.append(np.array(ring.GetPoints())[:, :2])
                    roles.append((len(rings[-1]), index > 0, shelf))
    points = np.round(np.vstack(rings) * 1e6)
    with create("coast.nc", "Natural Earth 1:10m land and Antarctic ice shelves", "NETCDF3_CLASSIC") as file:
        file.createDimension("point", len(points))
        file.createDimension("ring", len(rings))
        for column, name in enumerate(["lon_microdegrees", "lat_microdegrees"]):
            file.createVariable(name, "i4", ("point",))[:] = points[:, column]
        for column, name in enumerate(["point_count", "is_hole", "is_ice_shelf"]):
            file.createVariable(name, "i4", ("ring",))[:] = np.array(roles)[:, column]


def write_seabed() -> None:
    with netCDF4.Dataset(ETOPO5) as source:
        height = source["ROSE"][:].data.astype(float)
    lats, lons = np.linspace(-90, 90, height.shape[0]), np.arange(height.shape[1]) / 12
    # One empty row on each side of the gap keeps interpolation from bridging the tropics.
    height[np.abs(lats) < POLAR_LATITUDE - 0.01] = np.nan
    kept = np.abs(lats) > POLAR_LATITUDE - 0.1
    with create("seabed.nc", "NOAA NGDC ETOPO5") as file:
        add_grid(file, lats[kept], lons)
        add_field(file, "height_above_mean_sea_level", "m", 1.0, np.minimum(height[kept], 1))


def write_currents() -> None:
    with netCDF4.Dataset(NCAR / "pop.nc") as source:
        points = on_sphere(source["lat2d"][:].data, source["lon2d"][:].data).reshape(-1, 3)
        parts = [source[name][:].filled(np.nan).ravel() / 100 for name in ("urot", "vrot")]
    lats, lons = np.arange(-89.75, 90, 0.5), np.arange(0.5, 360, 1.0)
    lat, lon = np.meshgrid(lats, lons, indexing="ij")
    distance, nearest = cKDTree(points).query(on_sphere(lat, lon), k=4)
    with create("currents.nc", "NCAR Parallel Ocean Program sample output") as file:
        add_grid(file, lats, lons)
        for direction, values in zip(("eastward", "northward"), parts, strict=True):
            weight = np.isfinite(values[nearest]) / (distance + 1e-6) ** 2
            mean = (np.nan_to_num(values[nearest]) * weight).sum(-1) / np.maximum(weight.sum(-1), 1e-30)
            mean[(weight.sum(-1) == 0) | (distance[..., 0] > np.radians(1)) | (abs(lat) < POLAR_LATITUDE)] = np.nan
            add_field(file, f"{direction}_sea_water_velocity", "m s-1", 0.001, mean)


def write_ice() -> None:
    with netCDF4.Dataset(NCAR / "fice.nc") as source:
        ice, lats, lons = (source[name][:].data.astype(float) for name in ("fice", "hlat", "hlon"))
    with netCDF4.Dataset(ETOPO5) as source:
        height = source["ROSE"][:].data
    lat, lon = np.meshgrid(lats, lons, indexing="ij")
    dry = height[np.round((lat + 90) * 12).astype(int), np.round(lon * 12).astype(int) % 4320] > 0
    # The model stores land as 0, which would interpolate into open water along every coast.
    # So is sea too narrow for its grid: the Arctic's straits and Hudson Bay.
    freezing = (lat < -66) | (lat > 78) | ((lat > 65) & (abs(lon - 180) < 130)) | ((lat > 50) & (abs(lon - 274) < 12))
    land = (ice.max(0) == 0) & (dry | freezing)
    points = on_sphere(lat, lon)
    ice[:, land] = ice[:, ~land][:, cKDTree(points[~land]).query(points[land])[1]]
    ice[:, np.abs(lats) < POLAR_LATITUDE + 2] = 0
    # Repeating the outermost rows carries the field to both poles.
    kept = np.abs(lats) < 90
    ice, lats = ice[:, kept], lats[kept]
    ice, lats = np.concatenate([ice[:, :1], ice, ice[:, -1:]], 1), np.concatenate([[-90], lats, [90]])
    with create("ice.nc", "NCAR Climate System Model sample output") as file:
        add_axis(file, "time", np.arange(len(ice)) * 30 + 15, "days since 2000-01-01").calendar = "360_day"
        add_grid(file, lats, lons)
        add_field(file, "sea_ice_area_fraction", "1", 0.001, np.clip(ice, 0, 1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("natural_earth", type=Path, help="folder with the Natural Earth 1:10m physical shapefiles")
    natural_earth = parser.parse_args().natural_earth
    OUTPUT.mkdir(parents=True, exist_ok=True)
    write_coast(natural_earth)
    write_seabed()
    write_currents()
    write_ice()


if __name__ == "__main__":
    main()
