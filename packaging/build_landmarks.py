#!/usr/bin/python3
"""Rebuild resources/practice/landmarks.csv from public packages. The output is committed; set-up never runs this.

    apt-get install libmagics++-data python3-gdal tzdata
    micromamba create -p cartopy -c conda-forge --no-deps cartopy_offlinedata
    packaging/build_landmarks.py cartopy/share/cartopy/shapefiles/natural_earth/physical
"""

import argparse
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr

OUTPUT = Path(__file__).resolve().parent.parent / "resources" / "practice" / "landmarks.csv"
SOUTH, NORTH = -40, 55
# Labrador and Newfoundland have sea ice far south of the rest.
LABRADOR = (-66, -50, 46)
PORT_WITHIN_KM, STATION_WITHIN_KM = 25, 150
# Natural Earth has some stations 20 km out, and lacks these islands' own.
ZONES = {
    "Antarctica/McMurdo": "McMurdo Station",
    "Antarctica/Casey": "Casey Station",
    "Antarctica/Davis": "Davis Station",
    "Antarctica/DumontDUrville": "Dumont d'Urville Station",
    "Antarctica/Mawson": "Mawson Station",
    "Antarctica/Rothera": "Rothera Station",
    "Antarctica/Syowa": "Syowa Station",
    "Antarctica/Macquarie": "Macquarie Island Station",
    "Indian/Kerguelen": "Port-aux-Français",
}
# No stations, a repeat, and one that is 200 km out.
LEFT_OUT = ("Elephant Island", "Peter I Island", "Showa Station", "Aboa Station")
# Natural Earth has only slivers of the first, and cuts the second at 180°.
MIDDLES = {"Drake Passage": (-58.6, -65.9), "Ross Sea": (-75.0, -175.0)}


@dataclass
class Landmark:
    name: str
    kind: str
    lat: float
    lon: float
    zoom: float  # The web map's zoom level from which it is labelled.


def features(path: Path) -> Iterator[tuple[dict[str, Any], Any]]:
    source = ogr.Open(str(path))
    for feature in source.GetLayer():
        fields = {key.lower(): value for key, value in feature.items().items()}
        if fields["name"] and feature.GetGeometryRef() is not None:
            yield fields, feature.GetGeometryRef()


def is_polar(lat: float, lon: float) -> bool:
    return lat < SOUTH or lat > NORTH or (LABRADOR[0] < lon < LABRADOR[1] and lat > LABRADOR[2])


def middle_of(area: Any) -> tuple[float, float]:
    parts = ogr.ForceToMultiPolygon(area.Buffer(0))
    largest = max(parts, key=lambda part: part.GetArea())
    point = largest.Centroid() if largest.Contains(largest.Centroid()) else largest.PointOnSurface()
    return point.GetY(), point.GetX()


def areas(physical: Path) -> Iterator[Landmark]:
    for fields, area in features(physical / "ne_10m_geography_marine_polys.shp"):
        if fields["featurecla"] not in ("ocean", "river", "lagoon", "reef"):
            lat, lon = MIDDLES.get(tidied(fields["name"])) or middle_of(area)
            yield Landmark(fields["name"], "water", lat, lon, fields["min_label"])
    for fields, area in features(physical / "ne_10m_geography_regions_polys.shp"):
        if fields["featurecla"] in ("Island", "Island group"):
            yield Landmark(fields["name"], "land", *middle_of(area), max(fields["min_label"], 4))
    for fields, point in features(physical / "ne_10m_geography_regions_points.shp"):
        if fields["featurecla"] in ("cape", "island", "island group"):
            yield Landmark(fields["name"], "land", point.GetY(), point.GetX(), max(fields["min_zoom"], 5))


def ports(physical: Path, towns: Path) -> Iterator[Landmark]:
    source = ogr.Open(str(physical / "ne_10m_coastline.shp"))
    coast = source.GetLayer()
    for fields, point in features(towns):
        lat, lon = point.GetY(), point.GetX()
        is_station = fields["featurecla"] == "Scientific station"
        if not is_polar(lat, lon) or fields["name"] in LEFT_OUT:
            continue
        reach = (STATION_WITHIN_KM if is_station else PORT_WITHIN_KM) / 111
        wide = reach / max(math.cos(math.radians(lat)), 0.1)
        coast.SetSpatialFilterRect(lon - wide, lat - reach, lon + wide, lat + reach)
        if coast.GetFeatureCount() > 0 and lat > -80 and fields["name"] not in ZONES.values():
            yield Landmark(fields["name"], "port", lat, lon, 7 if is_station else 4 + fields["scalerank"] / 2.5)


def zone_stations() -> Iterator[Landmark]:
    for line in Path("/usr/share/zoneinfo/zone.tab").read_text("utf-8").splitlines():
        cells = line.split("\t")
        if len(cells) > 2 and cells[2] in ZONES:
            lat, lon = re.findall(r"[+-]\d+", cells[1])
            yield Landmark(ZONES[cells[2]], "port", degrees_of(lat, 3), degrees_of(lon, 4), 5)


def degrees_of(text: str, whole: int) -> float:
    size = int(text[1:whole]) + int(text[whole : whole + 2]) / 60 + int(text[whole + 2 :] or 0) / 3600
    return -size if text[0] == "-" else size


def tidied(name: str) -> str:
    if name.isupper():
        name = re.sub(r" (Of|Del) ", lambda word: word[0].lower(), name.title())
    name = " ".join(re.sub("[’\x92]", "'", name).replace(",", "").split())
    return re.sub(r"\bIs\.$", "Islands", re.sub(r"\bI\.$", "Island", name))


def other_names(name: str) -> set[str]:
    short = re.sub(r"^Base | (Research )?Station( III)?$| Base$", "", name)
    plain = {
        unicodedata.normalize("NFKD", each.translate(str.maketrans("øØð", "oOd")).replace("æ", "ae"))
        .encode("ascii", "ignore")
        .decode()
        for each in (name, short)
    }
    return (plain | {short}) - {name}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("physical", type=Path, help="folder with the Natural Earth 1:10m physical shapefiles")
    parser.add_argument("--towns", type=Path, default="/usr/share/magics/10m/ne_10m_populated_places_simple.shp")
    arguments = parser.parse_args()
    found: list[Landmark] = []
    for each in (*zone_stations(), *ports(arguments.physical, arguments.towns), *areas(arguments.physical)):
        each.name = tidied(each.name)
        is_repeat = any(old.name == each.name and abs(old.lat - each.lat) < 2 for old in found)
        if is_polar(each.lat, each.lon) and not is_repeat:
            found.append(each)
    # A name must never pick one of two places unasked.
    uses = Counter(name.lower() for each in found for name in {each.name, *other_names(each.name)})
    own_uses = Counter(each.name.lower() for each in found)
    lines = []
    for each in found:
        others = "|".join(sorted(name for name in other_names(each.name) if uses[name.lower()] == 1))
        where = f" ({abs(each.lat):.0f}{'NS'[each.lat < 0]} {abs(each.lon):.0f}{'EW'[each.lon < 0]})"
        name = each.name + (where if own_uses[each.name.lower()] > 1 else "")
        lines.append(f"{name},{others},{each.kind},{each.lat:.3f},{each.lon:.3f},{each.zoom:.1f}\n")
    OUTPUT.write_text("name,other_names,kind,lat,lon,zoom\n" + "".join(sorted(lines)), "utf-8")


if __name__ == "__main__":
    main()
