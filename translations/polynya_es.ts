<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Briefing</name>
    <message>
        <source>Dated positions</source>
        <translation>Posiciones con fecha</translation>
    </message>
    <message>
        <source>From %1. Courses are true; times are UTC.</source>
        <translation>Desde %1. Los rumbos son verdaderos; las horas, UTC.</translation>
    </message>
    <message>
        <source>The route has too many points to list, so these are its positions day by day.</source>
        <translation>La ruta tiene demasiados puntos para listarlos; estas son sus posiciones día a día.</translation>
    </message>
    <message>
        <source>Map, with the ice of %1</source>
        <translation>Mapa, con el hielo del %1</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Data sources</source>
        <translation>Fuentes de datos</translation>
    </message>
    <message>
        <source>%1 drawn on the map</source>
        <translation>%1 dibujadas en el mapa</translation>
    </message>
    <message>
        <source>Map, with the ice forecast for %1</source>
        <translation>Mapa, con el pronóstico de hielo para el %1</translation>
    </message>
    <message>
        <source>Each has the name that it has in the vehicle&apos;s file, “%1”.</source>
        <translation>Cada una lleva el nombre que tiene en el archivo del vehículo, «%1».</translation>
    </message>
    <message>
        <source>More cautions and notes</source>
        <translation>Más precauciones y notas</translation>
    </message>
    <message>
        <source>Map. No ice chart covers the arrival</source>
        <translation>Mapa. Ninguna carta de hielo cubre la llegada</translation>
    </message>
    <message>
        <source>Map, with the mean ice of %1</source>
        <translation>Mapa, con el hielo medio de %1</translation>
    </message>
    <message>
        <source>Map, with the ice of the charts nearest %1</source>
        <translation>Mapa, con el hielo de las cartas más próximas al %1</translation>
    </message>
    <message>
        <source>Map, with the ice of past years in %1</source>
        <translation>Mapa, con el hielo de años pasados en %1</translation>
    </message>
    <message>
        <source>Map, with the regional chart that holds on %1</source>
        <translation>Mapa, con la carta regional vigente el %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>A Glider Waits for the Ice</source>
        <translation>Un planeador espera al hielo</translation>
    </message>
    <message>
        <source>Launch</source>
        <translation>Largada</translation>
    </message>
    <message>
        <source>Drake mooring</source>
        <translation>Fondeo del Drake</translation>
    </message>
    <message>
        <source>A Section, a Mooring and the Ship</source>
        <translation>Una sección, un fondeo y el buque</translation>
    </message>
    <message>
        <source>Inner shelf</source>
        <translation>Plataforma interior</translation>
    </message>
    <message>
        <source>Shelf break</source>
        <translation>Borde de la plataforma</translation>
    </message>
    <message>
        <source>Mooring</source>
        <translation>Fondeo</translation>
    </message>
    <message>
        <source>The Paper&apos;s Composed Journey</source>
        <translation>La travesía compuesta del artículo</translation>
    </message>
</context>
<context>
    <name>FieldLayers</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 d</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>FlownOverlay</name>
    <message>
        <source>Last fix</source>
        <translation>Última posición</translation>
    </message>
</context>
<context>
    <name>JourneyTables</name>
    <message>
        <source>Leave (UTC)</source>
        <translation>Salida (UTC)</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Rumbo</translation>
    </message>
    <message>
        <source>Steer</source>
        <translation>Proa</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Hielo</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Espera</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Wait at</source>
        <translation>Espera en</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Holds station</source>
        <translation>Mantiene la posición</translation>
    </message>
    <message>
        <source>Yes, against %1</source>
        <translation>Sí, contra %1</translation>
    </message>
    <message>
        <source>No, against %1</source>
        <translation>No, contra %1</translation>
    </message>
    <message>
        <source>Never seen</source>
        <translation>Nunca visto</translation>
    </message>
    <message>
        <source>%1 (as in %2)</source>
        <translation>%1 (como en %2)</translation>
    </message>
    <message>
        <source>Stop or wait</source>
        <translation>Parada o espera</translation>
    </message>
    <message>
        <source>Planned until</source>
        <translation>Prevista hasta</translation>
    </message>
    <message>
        <source>Last safe day</source>
        <translation>Último día seguro</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Lo limita</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Over a year away</source>
        <translation>A más de un año</translation>
    </message>
    <message>
        <source>%1 days, %2 of them waiting
%3 at %4
%5 to %6</source>
        <translation>%1 días, %2 de ellos en espera
%3 a %4
Del %5 al %6</translation>
    </message>
    <message>
        <source>On arrival</source>
        <translation>Al llegar</translation>
    </message>
    <message>
        <source>Not safe to fly</source>
        <translation>No es seguro navegarlo</translation>
    </message>
    <message>
        <source>Within all limits</source>
        <translation>Dentro de todos los límites</translation>
    </message>
    <message>
        <source>Within the limits, with cautions</source>
        <translation>Dentro de los límites, con avisos</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>Keep-out area</source>
        <translation>Zona prohibida</translation>
    </message>
    <message>
        <source>Shallows</source>
        <translation>Bajos</translation>
    </message>
    <message>
        <source>Region&apos;s edge</source>
        <translation>Borde de la región</translation>
    </message>
    <message>
        <source>Ice margin</source>
        <translation>Margen al hielo</translation>
    </message>
    <message>
        <source>No ice data</source>
        <translation>Sin datos de hielo</translation>
    </message>
    <message>
        <source>Iceberg</source>
        <translation>Iceberg</translation>
    </message>
    <message>
        <source>Too late</source>
        <translation>Demasiado tarde</translation>
    </message>
    <message>
        <source>No way</source>
        <translation>Sin paso</translation>
    </message>
    <message>
        <source>Closest ice: %1</source>
        <translation>Hielo más cercano: %1</translation>
    </message>
    <message>
        <source>Goes to shelter, not to the goal</source>
        <translation>Va a resguardarse, no al destino</translation>
    </message>
    <message>
        <source>Likely arrival: %1 to %2</source>
        <translation>Llegada probable: del %1 al %2</translation>
    </message>
    <message>
        <source>Arrival from %1; heavy ice may prevent it</source>
        <translation>Llegada desde el %1; mucho hielo puede impedirla</translation>
    </message>
    <message>
        <source>Expected in ice: %1 days</source>
        <translation>Previsto en el hielo: %1 días</translation>
    </message>
    <message>
        <source>To reach</source>
        <translation>Para llegar a</translation>
    </message>
    <message>
        <source>Days in hand</source>
        <translation>Días de margen</translation>
    </message>
    <message>
        <source>If 10% slower</source>
        <translation>Un 10% más lento</translation>
    </message>
    <message>
        <source>Its date</source>
        <translation>Su fecha</translation>
    </message>
    <message>
        <source>Section ×%1: %2 on the line</source>
        <translation>Sección ×%1: %2 sobre la línea</translation>
    </message>
    <message>
        <source>Earliest ice</source>
        <translation>Hielo más temprano</translation>
    </message>
    <message>
        <source>During it: %1 (%2)</source>
        <translation>Durante ella: %1 (%2)</translation>
    </message>
    <message>
        <source>Shallowest water: %1 m</source>
        <translation>Menor profundidad: %1 m</translation>
    </message>
</context>
<context>
    <name>LogbookCharts</name>
    <message>
        <source>Date (UTC)</source>
        <translation>Fecha (UTC)</translation>
    </message>
    <message>
        <source>Progress along the original plan</source>
        <translation>Avance sobre el plan original</translation>
    </message>
    <message>
        <source>Along (%1)</source>
        <translation>Avance (%1)</translation>
    </message>
    <message>
        <source>Original plan</source>
        <translation>Plan original</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Navegado</translation>
    </message>
    <message>
        <source>Speed flown</source>
        <translation>Velocidad navegada</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>Over ground</source>
        <translation>Sobre el fondo</translation>
    </message>
    <message>
        <source>Through the water</source>
        <translation>Respecto al agua</translation>
    </message>
    <message>
        <source>Battery, logged and planned</source>
        <translation>Batería, registrada y prevista</translation>
    </message>
    <message>
        <source>Battery (%)</source>
        <translation>Batería (%)</translation>
    </message>
    <message>
        <source>Route in force</source>
        <translation>Ruta vigente</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>Logged</source>
        <translation>Registrada</translation>
    </message>
    <message>
        <source>Distance from the charted ice</source>
        <translation>Distancia al hielo cartografiado</translation>
    </message>
    <message>
        <source>To ice (%1)</source>
        <translation>Al hielo (%1)</translation>
    </message>
    <message>
        <source>Margin %1</source>
        <translation>Margen %1</translation>
    </message>
    <message>
        <source>At the fix</source>
        <translation>En la posición</translation>
    </message>
</context>
<context>
    <name>MapKey</name>
    <message>
        <source>No ice data</source>
        <translation>Sin datos de hielo</translation>
    </message>
    <message>
        <source>Reached in 0–365 days</source>
        <translation>Alcanzado en 0–365 días</translation>
    </message>
    <message>
        <source>Depth (practice)</source>
        <translation>Fondo (práctica)</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>Ice shelf</source>
        <translation>Barrera de hielo</translation>
    </message>
    <message>
        <source>Keep-out area</source>
        <translation>Zona prohibida</translation>
    </message>
    <message>
        <source>Iceberg&apos;s margin</source>
        <translation>Margen del iceberg</translation>
    </message>
    <message>
        <source>Closed cell</source>
        <translation>Celda cerrada</translation>
    </message>
    <message>
        <source>Current, %1</source>
        <translation>Corriente, %1</translation>
    </message>
    <message>
        <source>Waypoint</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Refuge</source>
        <translation>Refugio</translation>
    </message>
    <message>
        <source>Route, by month</source>
        <translation>Ruta, por meses</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>En riesgo</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Espera</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>No chart</source>
        <translation>Sin carta</translation>
    </message>
    <message>
        <source>Day&apos;s chart</source>
        <translation>Carta del día</translation>
    </message>
    <message>
        <source>Practice ice</source>
        <translation>Hielo de práctica</translation>
    </message>
    <message>
        <source>Month&apos;s chart</source>
        <translation>Carta del mes</translation>
    </message>
    <message>
        <source>Between charts</source>
        <translation>Entre cartas</translation>
    </message>
    <message>
        <source>Loaded forecast</source>
        <translation>Pronóstico cargado</translation>
    </message>
    <message>
        <source>Past years</source>
        <translation>Años anteriores</translation>
    </message>
    <message>
        <source>Forecast +%1 d</source>
        <translation>Pronóstico +%1 d</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Pronóstico</translation>
    </message>
    <message>
        <source>Likely ice edge</source>
        <translation>Borde probable del hielo</translation>
    </message>
    <message>
        <source>Rehearsed: arrived</source>
        <translation>Ensayo: llegó</translation>
    </message>
    <message>
        <source>Rehearsed: did not</source>
        <translation>Ensayo: no llegó</translation>
    </message>
    <message>
        <source>Flown, with fixes</source>
        <translation>Navegado, con posiciones</translation>
    </message>
    <message>
        <source>Measured current</source>
        <translation>Corriente medida</translation>
    </message>
    <message>
        <source>Fix set aside</source>
        <translation>Posición apartada</translation>
    </message>
    <message>
        <source>Drift, 9 times in 10</source>
        <translation>Deriva, 9 de cada 10</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Years with ice, %</source>
        <translation>Años con hielo, %</translation>
    </message>
    <message>
        <source>Chance of ice, %</source>
        <translation>Probabilidad de hielo, %</translation>
    </message>
    <message>
        <source>Ice of past years, %</source>
        <translation>Hielo de años pasados, %</translation>
    </message>
    <message>
        <source>Forecast ice, %</source>
        <translation>Hielo previsto, %</translation>
    </message>
    <message>
        <source>Ice, %</source>
        <translation>Hielo, %</translation>
    </message>
    <message>
        <source>Ice limit, %1%</source>
        <translation>Límite de hielo, %1%</translation>
    </message>
    <message>
        <source>Ice margin</source>
        <translation>Margen al hielo</translation>
    </message>
    <message>
        <source>Too shallow</source>
        <translation>Poco fondo</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Cell split: a month&apos;s ice edge</source>
        <translation>Celda: borde de hielo de un mes</translation>
    </message>
    <message>
        <source>Cell split: uneven current</source>
        <translation>Celda: corriente desigual</translation>
    </message>
    <message>
        <source>Cell split: coast</source>
        <translation>Celda: costa</translation>
    </message>
    <message>
        <source>%1 + regional</source>
        <translation>%1 + regional</translation>
    </message>
    <message>
        <source>Regional chart only</source>
        <translation>Solo carta regional</translation>
    </message>
    <message>
        <source>Edge of a regional chart</source>
        <translation>Borde de una carta regional</translation>
    </message>
</context>
<context>
    <name>MapLayers</name>
    <message>
        <source>Seabed</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Hielo</translation>
    </message>
    <message>
        <source>Reach from the start</source>
        <translation>Alcance desde el inicio</translation>
    </message>
    <message>
        <source>Planner&apos;s cells</source>
        <translation>Celdas del planificador</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Corrientes</translation>
    </message>
    <message>
        <source>Keep-out and icebergs</source>
        <translation>Zonas prohibidas e icebergs</translation>
    </message>
    <message>
        <source>Graticule</source>
        <translation>Retícula</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Place names</source>
        <translation>Topónimos</translation>
    </message>
    <message>
        <source>Ice in past years</source>
        <translation>Hielo otros años</translation>
    </message>
    <message>
        <source>Ice edge and margin</source>
        <translation>Borde y margen</translation>
    </message>
    <message>
        <source>Whole pole</source>
        <translation>Todo el polo</translation>
    </message>
    <message>
        <source>Satellite images</source>
        <translation>Imágenes de satélite</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>S</source>
        <comment>start</comment>
        <translation>I</translation>
    </message>
    <message>
        <source>G</source>
        <comment>goal</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>Stay %1 d</source>
        <translation>Estancia %1 d</translation>
    </message>
    <message>
        <source>Wait %1 d</source>
        <translation>Espera %1 d</translation>
    </message>
    <message>
        <source>Loiter %1 d</source>
        <translation>Ronda de %1 d</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Aún sin comprobar</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>Plan del %1</translation>
    </message>
    <message>
        <source>Original plan</source>
        <translation>Plan original</translation>
    </message>
    <message>
        <source>New route</source>
        <translation>Ruta nueva</translation>
    </message>
    <message>
        <source>Section ×%1</source>
        <translation>Sección ×%1</translation>
    </message>
</context>
<context>
    <name>RehearsalCharts</name>
    <message>
        <source>The mission as flown in each year</source>
        <translation>La misión recorrida en cada año</translation>
    </message>
    <message>
        <source>Year of departure</source>
        <translation>Año de salida</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>In open water</source>
        <translation>En aguas libres</translation>
    </message>
    <message>
        <source>In ice</source>
        <translation>En el hielo</translation>
    </message>
    <message>
        <source>Did not arrive</source>
        <translation>No llegó</translation>
    </message>
    <message>
        <source>Year of departure (* on monthly charts, which hide surges of the ice)</source>
        <translation>Año de salida (* con cartas mensuales, que ocultan los avances del hielo)</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Llega</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Cartas</translation>
    </message>
    <message>
        <source>Charts end first</source>
        <translation>Las cartas se acaban antes</translation>
    </message>
    <message>
        <source>Monthly for %1 days</source>
        <translation>Mensuales durante %1 días</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Diarias</translation>
    </message>
</context>
<context>
    <name>RiskCharts</name>
    <message>
        <source>Date (UTC)</source>
        <translation>Fecha (UTC)</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Ice (%)</source>
        <translation>Hielo (%)</translation>
    </message>
    <message>
        <source>Ice met along the journey</source>
        <translation>Hielo encontrado durante el viaje</translation>
    </message>
    <message>
        <source>Ice met</source>
        <translation>Hielo hallado</translation>
    </message>
    <message>
        <source>Day at risk</source>
        <translation>Día en riesgo</translation>
    </message>
    <message>
        <source>No ice data</source>
        <translation>Sin datos de hielo</translation>
    </message>
    <message>
        <source>Risk days when the journey is flown in each year</source>
        <translation>Días de riesgo al hacer el viaje en cada año</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Year of departure</source>
        <translation>Año de salida</translation>
    </message>
    <message>
        <source>At risk, moving</source>
        <translation>En riesgo, en marcha</translation>
    </message>
    <message>
        <source>At risk, waiting</source>
        <translation>En riesgo, en espera</translation>
    </message>
    <message>
        <source>Ice along the journey across all years</source>
        <translation>Hielo a lo largo del viaje en todos los años</translation>
    </message>
    <message>
        <source>Least to most</source>
        <translation>De mínimo a máximo</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Seabed along the journey</source>
        <translation>Fondo a lo largo del viaje</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Fondo (m)</translation>
    </message>
    <message>
        <source>Seabed (practice data, not for navigation)</source>
        <translation>Fondo (datos de práctica, no aptos para navegar)</translation>
    </message>
    <message>
        <source>Seabed</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Battery along the journey</source>
        <translation>Batería durante el viaje</translation>
    </message>
    <message>
        <source>Battery (%)</source>
        <translation>Batería (%)</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Restante</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Agotada</translation>
    </message>
    <message>
        <source>%1 days at risk.</source>
        <translation>%1 días en riesgo.</translation>
    </message>
    <message>
        <source>%1 days unknown, with no ice chart.</source>
        <translation>%1 días desconocidos, sin carta de hielo.</translation>
    </message>
    <message>
        <source>None on any year&apos;s charts.</source>
        <translation>Ninguno en las cartas de ningún año.</translation>
    </message>
    <message>
        <source>Monthly charts were used.</source>
        <translation>Se usaron cartas mensuales.</translation>
    </message>
    <message>
        <source>Speed and current along the journey</source>
        <translation>Velocidad y corriente durante el viaje</translation>
    </message>
    <message>
        <source>Over ground</source>
        <translation>Sobre el fondo</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>Current along the course</source>
        <translation>Corriente a lo largo del rumbo</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Distance from ice along the journey</source>
        <translation>Distancia al hielo durante el viaje</translation>
    </message>
    <message>
        <source>To ice (%1)</source>
        <translation>Al hielo (%1)</translation>
    </message>
    <message>
        <source>Margin %1</source>
        <translation>Margen %1</translation>
    </message>
    <message>
        <source>Closest that day</source>
        <translation>Mínima del día</translation>
    </message>
    <message>
        <source>Chance of ice along the journey</source>
        <translation>Probabilidad de hielo durante el viaje</translation>
    </message>
    <message>
        <source>Chance (%)</source>
        <translation>Probabilidad (%)</translation>
    </message>
    <message>
        <source>Ice over %1% at the vehicle</source>
        <translation>Hielo sobre el %1% en el vehículo</translation>
    </message>
    <message>
        <source>Charted</source>
        <translation>Según las cartas</translation>
    </message>
    <message>
        <source>Expect %1 days in ice on the forecast.</source>
        <translation>Según el pronóstico, cabe esperar %1 días en el hielo.</translation>
    </message>
    <message>
        <source>Ice limit %1%</source>
        <translation>Límite de hielo %1%</translation>
    </message>
    <message>
        <source>Risk level %1%</source>
        <translation>Nivel de riesgo %1%</translation>
    </message>
    <message>
        <source>No ice chart covers these dates.</source>
        <translation>Ninguna carta de hielo cubre estas fechas.</translation>
    </message>
    <message>
        <source>On the ice of the worst year, %2, it would be %1 days.</source>
        <translation>Con el hielo del peor año, %2, serían %1 días.</translation>
    </message>
</context>
<context>
    <name>SeasonCharts</name>
    <message>
        <source>Start in ice</source>
        <translation>Inicio en hielo</translation>
    </message>
    <message>
        <source>Frozen in</source>
        <translation>Atrapado</translation>
    </message>
    <message>
        <source>Duration for each departure date</source>
        <translation>Duración para cada fecha de salida</translation>
    </message>
    <message>
        <source>Departure (UTC)</source>
        <translation>Salida (UTC)</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Journey</source>
        <translation>Viaje</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Última</translation>
    </message>
    <message>
        <source>Depart</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Journey length against risk</source>
        <translation>Duración del viaje frente al riesgo</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confianza</translation>
    </message>
    <message>
        <source>At risk (%)</source>
        <translation>Riesgo (%)</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>En marcha</translation>
    </message>
    <message>
        <source>Days at risk in a year left out of the plan</source>
        <translation>Días en riesgo en un año excluido del plan</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>En riesgo</translation>
    </message>
    <message>
        <source>Years flown</source>
        <translation>Años simulados</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Does not work</source>
        <translation>No sirve</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Cautela</translation>
    </message>
    <message>
        <source>Days in ice</source>
        <translation>Días en el hielo</translation>
    </message>
    <message>
        <source>Expected days in ice</source>
        <translation>Días previstos en el hielo</translation>
    </message>
    <message>
        <source>Does not reach the goal</source>
        <translation>No llega al destino</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Llega</translation>
    </message>
</context>
<context>
    <name>Situation</name>
    <message>
        <source>Situation at %1 UTC</source>
        <translation>Situación el %1 UTC</translation>
    </message>
    <message>
        <source>The first %1 of %2 alerts</source>
        <translation>Las primeras %1 de %2 alertas</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Alertas</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Not yet accepted</source>
        <translation>Aún sin aceptar</translation>
    </message>
</context>
<context>
    <name>StudyCharts</name>
    <message>
        <source>Risk by month, planned on %1: %2</source>
        <translation>Riesgo por mes, planificado con %1: %2</translation>
    </message>
    <message>
        <source>Month of departure</source>
        <translation>Mes de salida</translation>
    </message>
    <message>
        <source>Days at risk (%)</source>
        <translation>Días en riesgo (%)</translation>
    </message>
    <message>
        <source>Travel days</source>
        <translation>Días de viaje</translation>
    </message>
    <message>
        <source>Other years: least to most</source>
        <translation>Otros años: de mínimo a máximo</translation>
    </message>
    <message>
        <source>Other years: mean</source>
        <translation>Otros años: media</translation>
    </message>
    <message>
        <source>Own year</source>
        <translation>Su propio año</translation>
    </message>
    <message>
        <source>Routes at %1 km/h</source>
        <translation>Rutas a %1 km/h</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>Days per route</source>
        <translation>Días por ruta</translation>
    </message>
    <message>
        <source>Risk in each route&apos;s own year at %1 km/h</source>
        <translation>Riesgo en el propio año de cada ruta a %1 km/h</translation>
    </message>
    <message>
        <source>Risk days</source>
        <translation>Días de riesgo</translation>
    </message>
    <message>
        <source>Risk per travel day (%)</source>
        <translation>Riesgo por día de viaje (%)</translation>
    </message>
    <message>
        <source>Sea in the region with more than %1% ice</source>
        <translation>Mar de la región con más del %1% de hielo</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>Ice extent (million km²)</source>
        <translation>Extensión del hielo (millones de km²)</translation>
    </message>
    <message>
        <source>%1 km/h, φ %2%, %3</source>
        <translation>%1 km/h, φ %2%, %3</translation>
    </message>
    <message>
        <source>no splitting</source>
        <translation>sin división</translation>
    </message>
    <message>
        <source>weak</source>
        <translation>débil</translation>
    </message>
    <message>
        <source>strong</source>
        <translation>fuerte</translation>
    </message>
    <message>
        <source>Homogeneity and ice limit</source>
        <translation>Homogeneidad y límite de hielo</translation>
    </message>
    <message>
        <source>%1, φ %2%</source>
        <translation>%1, φ %2%</translation>
    </message>
</context>
<context>
    <name>WatchTables</name>
    <message>
        <source>In force</source>
        <translation>Vigente</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nueva</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Aprendido</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Hora (UTC)</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Anotación</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observación</translation>
    </message>
    <message>
        <source>%1% left</source>
        <translation>queda el %1%</translation>
    </message>
    <message>
        <source>%1 Ah used</source>
        <translation>%1 Ah usados</translation>
    </message>
    <message>
        <source>%1 V</source>
        <translation>%1 V</translation>
    </message>
    <message>
        <source>Set aside: %1.</source>
        <translation>Apartada: %1.</translation>
    </message>
    <message>
        <source>The current is by the compass.</source>
        <translation>La corriente es según el compás.</translation>
    </message>
</context>
<context>
    <name>planner</name>
    <message>
        <source>There is no display. Run this on a desktop, or use polynya-cli.</source>
        <translation>No hay pantalla. Ejecútelo en un escritorio o use polynya-cli.</translation>
    </message>
    <message>
        <source>%1 is gone, so %2 is used in its place.</source>
        <translation>%1 ya no está; se usa %2 en su lugar.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Polynya, and was left untouched. Save under another name.</source>
        <translation>%1 se guardó con un Polynya más reciente y no se ha tocado. Guarde con otro nombre.</translation>
    </message>
    <message>
        <source>a Polynya mission</source>
        <translation>una misión de Polynya</translation>
    </message>
    <message>
        <source>The mission %1 is damaged. %2</source>
        <translation>La misión %1 está dañada. %2</translation>
    </message>
    <message>
        <source>Its &quot;%1&quot; is out of range.</source>
        <translation>Su «%1» está fuera de rango.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>South: %1.</source>
        <translation>Sur: %1.</translation>
    </message>
    <message>
        <source>North: %1.</source>
        <translation>Norte: %1.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>No gaps.</source>
        <translation>Sin lagunas.</translation>
    </message>
    <message>
        <source>Gaps: %1.</source>
        <translation>Lagunas: %1.</translation>
    </message>
    <message>
        <source>%1 fields, %2. Other dates take their mean.</source>
        <translation>%1 campos, %2. Las demás fechas toman su media.</translation>
    </message>
    <message>
        <source>One field, used for every date.</source>
        <translation>Un campo, usado en todas las fechas.</translation>
    </message>
    <message>
        <source>%1 reports, %2.</source>
        <translation>%1 partes, %2.</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Hielo</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Corrientes</translation>
    </message>
    <message>
        <source>Seabed</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Costa</translation>
    </message>
    <message>
        <source>Keep-out areas</source>
        <translation>Zonas prohibidas</translation>
    </message>
    <message>
        <source>Icebergs</source>
        <translation>Icebergs</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>Ningún archivo</translation>
    </message>
    <message>
        <source>Still water</source>
        <translation>Agua en calma</translation>
    </message>
    <message>
        <source>Practice data, not for navigation</source>
        <translation>Datos de práctica, no aptos para navegar</translation>
    </message>
    <message>
        <source>%1 must follow the --via or --to that it is for.</source>
        <translation>%1 debe ir tras el --via o --to al que se refiere.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have a decimal comma or a thousands comma; write it with neither</source>
        <translation>«%1» podría llevar coma decimal o de millares; escríbalo sin ninguna</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3</source>
        <translation>«%1» no es un número entre %2 y %3</translation>
    </message>
    <message>
        <source>%1. Add --help to see the options.</source>
        <translation>%1. Añada --help para ver las opciones.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a region. Give west, east, south and north, like -130,30,-80,-40.</source>
        <translation>«%1» no es una región. Indique oeste, este, sur y norte, como -130,30,-80,-40.</translation>
    </message>
    <message>
        <source>%1 needs two numbers, like %2, not &quot;%3&quot;.</source>
        <translation>%1 necesita dos números, como %2, no «%3».</translation>
    </message>
    <message>
        <source>--currents takes either files or none, not both.</source>
        <translation>--currents admite archivos o none, no ambos.</translation>
    </message>
    <message>
        <source>--split-between needs two rising per cents, like 5,90.</source>
        <translation>--split-between necesita dos porcentajes crecientes, como 5,90.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range of years. Write it like 2013-2016.</source>
        <translation>«%1» no es un intervalo de años. Escríbalo como 2013-2016.</translation>
    </message>
    <message>
        <source>%1 is on land or an ice shelf. Click on the sea.</source>
        <translation>%1 está en tierra o en una barrera de hielo. Haga clic en el mar.</translation>
    </message>
    <message>
        <source>No recovery copy can be kept, so save often. %1</source>
        <translation>No se puede mantener una copia de recuperación; guarde a menudo. %1</translation>
    </message>
    <message>
        <source>%1 was not recognised. Open it from the File menu to see why it cannot be read.</source>
        <translation>No se reconoce %1. Ábralo desde el menú Archivo para ver por qué no se puede leer.</translation>
    </message>
    <message>
        <source>Planning again does not give the journey that was saved, which is kept as an alternative.</source>
        <translation>Al planificar de nuevo no sale el viaje guardado, que se conserva como alternativa.</translation>
    </message>
    <message>
        <source>The stops are now in the quickest order.</source>
        <translation>Las paradas están ahora en el orden más rápido.</translation>
    </message>
    <message>
        <source>The stops were already in the quickest order.</source>
        <translation>Las paradas ya estaban en el orden más rápido.</translation>
    </message>
    <message>
        <source>No date gives a journey. %1</source>
        <translation>Ninguna fecha da un viaje. %1</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>el portapapeles</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>PROJ does not understand the projection &quot;%1&quot;.</source>
        <translation>PROJ no entiende la proyección «%1».</translation>
    </message>
    <message>
        <source>it is too long</source>
        <translation>es demasiado larga</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a position: %2. Write it like -64.5,-60.25 or 64°30&apos;S 60°15&apos;W.</source>
        <translation>«%1» no es una posición: %2. Escríbala como -64.5,-60.25 o 64°30&apos;S 60°15&apos;W.</translation>
    </message>
    <message>
        <source>it holds something other than numbers and N, S, E or W</source>
        <translation>contiene algo que no son números ni N, S, E o W</translation>
    </message>
    <message>
        <source>it needs both a latitude and a longitude</source>
        <translation>necesita una latitud y una longitud</translation>
    </message>
    <message>
        <source>each half needs degrees, with or without minutes and seconds</source>
        <translation>cada mitad necesita grados, con o sin minutos y segundos</translation>
    </message>
    <message>
        <source>minutes and seconds must be under 60</source>
        <translation>los minutos y segundos deben ser menores de 60</translation>
    </message>
    <message>
        <source>it has both a minus sign and a hemisphere letter</source>
        <translation>tiene a la vez signo menos y letra de hemisferio</translation>
    </message>
    <message>
        <source>latitude takes N or S, and longitude E or W</source>
        <translation>la latitud lleva N o S, y la longitud E o W</translation>
    </message>
    <message>
        <source>latitude must lie between -90 and 90</source>
        <translation>la latitud debe estar entre -90 y 90</translation>
    </message>
    <message>
        <source>longitude must lie between -180 and 360</source>
        <translation>la longitud debe estar entre -180 y 360</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a speed. Write a number above zero, like 1km/h, 0.35m/s or 0.7kn.</source>
        <translation>«%1» no es una velocidad. Escriba un número mayor que cero, como 1km/h, 0.35m/s o 0.7kn.</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; could be %2 or %3. Write the year first.</source>
        <translation>La fecha «%1» podría ser %2 o %3. Escriba primero el año.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 2015-02-01 or 2015-02-01T12:00Z.</source>
        <translation>«%1» no es una fecha. Escríbala como 2015-02-01 o 2015-02-01T12:00Z.</translation>
    </message>
    <message>
        <source>%1 has no values</source>
        <translation>%1 no tiene valores</translation>
    </message>
    <message>
        <source>its times (&quot;%1&quot;, calendar &quot;%2&quot;) cannot be read as dates</source>
        <translation>sus tiempos («%1», calendario «%2») no se pueden leer como fechas</translation>
    </message>
    <message>
        <source>it has no header with Length (NM), Latitude, Longitude and Last Update</source>
        <translation>no tiene una cabecera con Length (NM), Latitude, Longitude y Last Update</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an iceberg&apos;s length.</source>
        <translation>«%1» no es la longitud de un iceberg.</translation>
    </message>
    <message>
        <source>Mend or remove line %1 of %2. %3</source>
        <translation>Corrija o quite la línea %1 de %2. %3</translation>
    </message>
    <message>
        <source>it has no rows under its header</source>
        <translation>no tiene filas bajo su cabecera</translation>
    </message>
    <message>
        <source>The currents in %1 have %2 eastward and %3 northward fields, which do not pair up by date. Give both directions for the same dates.</source>
        <translation>Las corrientes de %1 tienen %2 campos hacia el este y %3 hacia el norte, que no casan por fecha. Dé ambas direcciones para las mismas fechas.</translation>
    </message>
    <message>
        <source>%1 is on another grid than the other currents</source>
        <translation>%1 está en otra malla que las demás corrientes</translation>
    </message>
    <message>
        <source>it is not a NetCDF file</source>
        <translation>no es un archivo NetCDF</translation>
    </message>
    <message>
        <source>it is damaged (%1)</source>
        <translation>está dañado (%1)</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>está truncado</translation>
    </message>
    <message>
        <source>it has no seabed variable, such as elevation or depth</source>
        <translation>no tiene una variable de fondo, como elevation o depth</translation>
    </message>
    <message>
        <source>it has %1 bytes, but an NSIDC ice chart has %2 in the south and %3 in the north</source>
        <translation>tiene %1 bytes, pero una carta de hielo del NSIDC tiene %2 en el sur y %3 en el norte</translation>
    </message>
    <message>
        <source>neither its name nor its header gives a date, as nt_20150201_f17_v1.1_s.bin does</source>
        <translation>ni su nombre ni su cabecera dan una fecha, como sí hace nt_20150201_f17_v1.1_s.bin</translation>
    </message>
    <message>
        <source>it has changed since it was opened</source>
        <translation>ha cambiado desde que se abrió</translation>
    </message>
    <message>
        <source>The folder %1 has no data files (%2). Check that it is the right one.</source>
        <translation>La carpeta %1 no tiene archivos de datos (%2). Compruebe que es la correcta.</translation>
    </message>
    <message>
        <source>%1 has no ice variable, so it gives no chart.</source>
        <translation>%1 no tiene variable de hielo, así que no da ninguna carta.</translation>
    </message>
    <message>
        <source>its projection cannot be turned into latitude and longitude</source>
        <translation>su proyección no se puede convertir en latitud y longitud</translation>
    </message>
    <message>
        <source>%1 has more than 20 million points. Clip or simplify it.</source>
        <translation>%1 tiene más de 20 millones de puntos. Recórtelo o simplifíquelo.</translation>
    </message>
    <message>
        <source>its coordinates are not degrees, and it names no projection</source>
        <translation>sus coordenadas no son grados y no indica proyección</translation>
    </message>
    <message>
        <source>it cannot be read as polygons, such as GeoJSON, a shapefile, GeoPackage or KML</source>
        <translation>no se puede leer como polígonos, como GeoJSON, shapefile, GeoPackage o KML</translation>
    </message>
    <message>
        <source>it holds points or lines, but no polygons</source>
        <translation>contiene puntos o líneas, pero no polígonos</translation>
    </message>
    <message>
        <source>Points and lines in %1 are not areas and were left out (%2 in all).</source>
        <translation>Los puntos y líneas de %1 no son áreas y se han omitido (%2 en total).</translation>
    </message>
    <message>
        <source>the folder has no polygon files</source>
        <translation>la carpeta no tiene archivos de polígonos</translation>
    </message>
    <message>
        <source>Cannot read %1: %2. Check the name and its permissions.</source>
        <translation>No se puede leer %1: %2. Compruebe el nombre y sus permisos.</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files. Choose a folder inside it.</source>
        <translation>%1 contiene más de %2 archivos. Elija una carpeta de su interior.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Check that the folder exists, is writable and has room.</source>
        <translation>No se puede escribir %1: %2. Compruebe que la carpeta existe, admite escritura y tiene espacio.</translation>
    </message>
    <message>
        <source>it is not sound %1 (%2)</source>
        <translation>no es %1 válido (%2)</translation>
    </message>
    <message>
        <source>it is not %1</source>
        <translation>no es %1</translation>
    </message>
    <message>
        <source>%1 has format version %2, and this Polynya reads up to version %3. It was left untouched: open it with a newer Polynya.</source>
        <translation>%1 tiene la versión de formato %2, y este Polynya lee hasta la %3. No se ha tocado: ábralo con un Polynya más reciente.</translation>
    </message>
    <message>
        <source>its coordinates are not longitude and latitude</source>
        <translation>sus coordenadas no son longitud y latitud</translation>
    </message>
    <message>
        <source>its XML is broken at line %1 (%2)</source>
        <translation>su XML está roto en la línea %1 (%2)</translation>
    </message>
    <message>
        <source>A journey in it lacks its ends, or its times are out of order.</source>
        <translation>A uno de sus viajes le faltan los extremos, o sus tiempos están desordenados.</translation>
    </message>
    <message>
        <source>The position %1, %2 lies off the globe.</source>
        <translation>La posición %1, %2 queda fuera del globo.</translation>
    </message>
    <message>
        <source>Leaves %1 and arrives %2: %3 days, %4 of them waiting, and %5 km at %6 km/h.</source>
        <translation>Sale el %1 y llega el %2: %3 días, %4 de ellos en espera, y %5 km a %6 km/h.</translation>
    </message>
    <message>
        <source>On station at %1 until %2 (%3 days)</source>
        <translation>En estación en %1 hasta el %2 (%3 días)</translation>
    </message>
    <message>
        <source>Wait at %1 until %2 (%3 days)</source>
        <translation>Espera en %1 hasta el %2 (%3 días)</translation>
    </message>
    <message>
        <source>Travel from %1 to %2 (%3 days)</source>
        <translation>Viaje de %1 a %2 (%3 días)</translation>
    </message>
    <message>
        <source>It has more cells than the header. Put quotes round any cell that holds the separator.</source>
        <translation>Tiene más celdas que la cabecera. Ponga entre comillas las celdas que contengan el separador.</translation>
    </message>
    <message>
        <source>Line %1 of %2 was left out. %3</source>
        <translation>Se ha omitido la línea %1 de %2. %3</translation>
    </message>
    <message>
        <source>%1 more lines were left out.</source>
        <translation>Se han omitido %1 líneas más.</translation>
    </message>
    <message>
        <source>No row could be read. %1</source>
        <translation>No se pudo leer ninguna fila. %1</translation>
    </message>
    <message>
        <source>Two waypoints are named &quot;%1&quot;. Rename one, or give a position.</source>
        <translation>Dos puntos se llaman «%1». Cambie el nombre de uno o dé una posición.</translation>
    </message>
    <message>
        <source>There is no waypoint named &quot;%1&quot;. Give a waypoint&apos;s name, or a position like -64.5,-60.25.</source>
        <translation>No hay ningún punto llamado «%1». Dé el nombre de un punto o una posición como -64.5,-60.25.</translation>
    </message>
    <message>
        <source>There is no waypoint named &quot;%1&quot;. Did you mean %2?</source>
        <translation>No hay ningún punto llamado «%1». ¿Quiso decir %2?</translation>
    </message>
    <message>
        <source>The GeoTIFF could not be made (%1).</source>
        <translation>No se pudo crear el GeoTIFF (%1).</translation>
    </message>
    <message>
        <source>it holds no line of two or more points</source>
        <translation>no contiene ninguna línea de dos o más puntos</translation>
    </message>
    <message>
        <source>point %1 is not a latitude and longitude in degrees</source>
        <translation>el punto %1 no es una latitud y longitud en grados</translation>
    </message>
    <message>
        <source>a list of vehicles</source>
        <translation>una lista de vehículos</translation>
    </message>
    <message>
        <source>A vehicle needs a name to be saved.</source>
        <translation>Un vehículo necesita un nombre para guardarse.</translation>
    </message>
    <message>
        <source>No vehicle named &quot;%1&quot; was saved. Presets cannot be removed.</source>
        <translation>No se guardó ningún vehículo llamado «%1». Los predefinidos no se pueden quitar.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2. Check its permissions, or choose another.</source>
        <translation>No se puede crear la carpeta %1: %2. Compruebe sus permisos o elija otra.</translation>
    </message>
    <message>
        <source>The battery lasts: the journey uses %1 kWh and leaves %2%.</source>
        <translation>La batería alcanza: el viaje gasta %1 kWh y deja el %2%.</translation>
    </message>
    <message>
        <source>The battery falls into its %1% reserve on %2, and %3% is left on arrival.</source>
        <translation>La batería entra en su reserva del %1% el %2, y queda el %3% al llegar.</translation>
    </message>
    <message>
        <source>Battery not checked: this vehicle has no capacity or draw.</source>
        <translation>Batería sin comprobar: este vehículo no tiene capacidad ni consumo.</translation>
    </message>
    <message>
        <source>No order of the stops gives a journey. In the order given: %1</source>
        <translation>Ningún orden de las paradas da un viaje. En el orden dado: %1</translation>
    </message>
    <message>
        <source>This is the quickest order found in %1 trial legs; another may be quicker still.</source>
        <translation>Es el orden más rápido hallado en %1 tramos de prueba; otro podría serlo aún más.</translation>
    </message>
    <message>
        <source>Best: %1, taking %2 days.</source>
        <translation>Mejor: %1, con %2 días.</translation>
    </message>
    <message>
        <source>%1 Last date that works: %2.</source>
        <translation>%1 Última fecha que sirve: %2.</translation>
    </message>
    <message>
        <source>%1 On every date the battery runs out.</source>
        <translation>%1 En todas las fechas se agota la batería.</translation>
    </message>
    <message>
        <source>A departure window needs its first date before its last, and a step above zero.</source>
        <translation>Una ventana de salida necesita su primera fecha antes que la última, y un paso mayor que cero.</translation>
    </message>
    <message>
        <source>A departure window holds up to %1 dates. Take a longer step.</source>
        <translation>Una ventana de salida admite hasta %1 fechas. Use un paso más largo.</translation>
    </message>
    <message>
        <source>No month of %1 gives a journey. %2</source>
        <translation>Ningún mes de %1 da un viaje. %2</translation>
    </message>
    <message>
        <source>At %1 km/h the vehicle cannot hold this route against the current at %2 on %3. Raise the speed.</source>
        <translation>A %1 km/h el vehículo no puede seguir esta ruta contra la corriente en %2 el %3. Aumente la velocidad.</translation>
    </message>
    <message>
        <source>At %1 km/h this route takes more than the limit of %2 months. Raise the speed, or split it.</source>
        <translation>A %1 km/h esta ruta supera el límite de %2 meses. Aumente la velocidad o divídala.</translation>
    </message>
    <message>
        <source>This route lasts more than the limit of %1 months. Split it.</source>
        <translation>Esta ruta supera el límite de %1 meses. Divídala.</translation>
    </message>
    <message>
        <source>crosses %1 km of land or ice shelf</source>
        <translation>cruza %1 km de tierra o barrera de hielo</translation>
    </message>
    <message>
        <source>spends %1 days with no ice data</source>
        <translation>pasa %1 días sin datos de hielo</translation>
    </message>
    <message>
        <source>runs %1 km through a keep-out area</source>
        <translation>recorre %1 km por una zona prohibida</translation>
    </message>
    <message>
        <source>runs %1 km through shallow or unsounded water</source>
        <translation>recorre %1 km por aguas someras o sin sondar</translation>
    </message>
    <message>
        <source>runs %1 km outside the region</source>
        <translation>recorre %1 km fuera de la región</translation>
    </message>
    <message>
        <source>runs %1 km inside the stand-off from land</source>
        <translation>recorre %1 km dentro del resguardo de tierra</translation>
    </message>
    <message>
        <source>needs more than the vehicle&apos;s speed for %1 days</source>
        <translation>exige más velocidad que la del vehículo durante %1 días</translation>
    </message>
    <message>
        <source>For %1 km (%2 days) the currents are missing, and are taken from the nearest place that has them.</source>
        <translation>En %1 km (%2 días) faltan las corrientes, y se toman del lugar más cercano que las tiene.</translation>
    </message>
    <message>
        <source>For a year or more, the vehicle can leave %1 for %2.</source>
        <translation>Durante un año o más, el vehículo puede salir de %1 hacia %2.</translation>
    </message>
    <message>
        <source>ice closes the way</source>
        <translation>el hielo cierra el paso</translation>
    </message>
    <message>
        <source>the battery would run out</source>
        <translation>se agotaría la batería</translation>
    </message>
    <message>
        <source>the ice charts run out</source>
        <translation>se acaban las cartas de hielo</translation>
    </message>
    <message>
        <source>the current is too strong</source>
        <translation>la corriente es demasiado fuerte</translation>
    </message>
    <message>
        <source>Leave %1 by %2 to reach %3; after that %4.</source>
        <translation>Salga de %1 a más tardar el %2 para llegar a %3; después %4.</translation>
    </message>
    <message>
        <source>From %1 on %2 no refuge can be reached: %3.</source>
        <translation>Desde %1 el %2 no se alcanza ningún refugio: %3.</translation>
    </message>
    <message>
        <source>%1 is in a cell that is mostly land, which the paper&apos;s method closes. Move it farther from the coast.</source>
        <translation>%1 está en una celda que es casi toda tierra, que el método del artículo cierra. Aléjelo de la costa.</translation>
    </message>
    <message>
        <source>There is no ice data at %1 in %2. Load charts that cover it.</source>
        <translation>No hay datos de hielo en %1 en %2. Cargue cartas que lo cubran.</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>en %1</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>The paper&apos;s method finds no route from %1 to %2 at %3 km/h: ice, land or the current cuts every way between its cells. Try a higher speed, another date, or waypoints in between.</source>
        <translation>El método del artículo no halla ruta de %1 a %2 a %3 km/h: el hielo, la tierra o la corriente cortan todo paso entre sus celdas. Pruebe más velocidad, otra fecha o puntos intermedios.</translation>
    </message>
    <message>
        <source>No chain of routes of at most 30 days exists, so this is one longer route whose cells stay open as the vehicle passes.</source>
        <translation>No existe una cadena de rutas de hasta 30 días; esta es una sola ruta más larga cuyas celdas siguen abiertas al paso del vehículo.</translation>
    </message>
    <message>
        <source>After December, this journey is planned on the ice of %1 again.</source>
        <translation>Después de diciembre, este viaje se planifica de nuevo con el hielo de %1.</translation>
    </message>
    <message>
        <source>From %1 the plan rests on past ice, not on a chart: it keeps to water that was open in at least %2% of the years %3.</source>
        <translation>Desde el %1 el plan se basa en hielo pasado, no en una carta: sigue aguas que estuvieron libres en al menos el %2% de los años %3.</translation>
    </message>
    <message>
        <source>The next stop must be a number from 1 to %1, which is the goal.</source>
        <translation>La siguiente parada debe ser un número de 1 a %1, que es el destino.</translation>
    </message>
    <message>
        <source>The fix is %1 km from where the old journey has the vehicle then.</source>
        <translation>La posición está a %1 km de donde el viaje anterior situaba entonces el vehículo.</translation>
    </message>
    <message>
        <source>It now arrives on %1, %2 days later.</source>
        <translation>Ahora llega el %1, %2 días más tarde.</translation>
    </message>
    <message>
        <source>It now arrives on %1, %2 days sooner.</source>
        <translation>Ahora llega el %1, %2 días antes.</translation>
    </message>
    <message>
        <source>It has %1 km to go and %2 days to wait; the old one had %3 km and %4 days.</source>
        <translation>Le quedan %1 km y %2 días de espera; al anterior, %3 km y %4 días.</translation>
    </message>
    <message>
        <source>It strays up to %1 km from the old track.</source>
        <translation>Se aparta hasta %1 km de la derrota anterior.</translation>
    </message>
    <message>
        <source>At %1, the time on station must lie between 0 and %2 days, and the earliest date must not be after the latest.</source>
        <translation>En %1, el tiempo en estación debe estar entre 0 y %2 días, y la primera fecha no puede ser posterior a la última.</translation>
    </message>
    <message>
        <source>The best order is found for up to %1 stops between the start and the goal. Use fewer.</source>
        <translation>El mejor orden se calcula para un máximo de %1 paradas entre el inicio y el destino. Use menos.</translation>
    </message>
    <message>
        <source>A journey needs a start and a goal.</source>
        <translation>Un viaje necesita un inicio y un destino.</translation>
    </message>
    <message>
        <source>Only a powered vehicle can choose its speed to save energy. Choose one, such as Tethys LRAUV, or plan for time.</source>
        <translation>Solo un vehículo propulsado puede elegir su velocidad para ahorrar energía. Elija uno, como Tethys LRAUV, o planifique por tiempo.</translation>
    </message>
    <message>
        <source>The limits are %1 stops and %2 waypoints. Use fewer.</source>
        <translation>Los límites son %1 paradas y %2 puntos. Use menos.</translation>
    </message>
    <message>
        <source>A stop lies off the globe. Check its latitude and longitude.</source>
        <translation>Una parada queda fuera del globo. Compruebe su latitud y longitud.</translation>
    </message>
    <message>
        <source>%1 is on land or an ice shelf.</source>
        <translation>%1 está en tierra o en una barrera de hielo.</translation>
    </message>
    <message>
        <source>%1 is outside the region. Move it, or widen the region.</source>
        <translation>%1 está fuera de la región. Muévalo o amplíe la región.</translation>
    </message>
    <message>
        <source>%1 is in a keep-out area.</source>
        <translation>%1 está en una zona prohibida.</translation>
    </message>
    <message>
        <source>The depth at %1 is unknown. Load a seabed that covers it.</source>
        <translation>Se desconoce el fondo en %1. Cargue un fondo que lo cubra.</translation>
    </message>
    <message>
        <source>The nearest water that will do is %1 km away, at %2.</source>
        <translation>El agua válida más cercana está a %1 km, en %2.</translation>
    </message>
    <message>
        <source>Choose another place.</source>
        <translation>Elija otro lugar.</translation>
    </message>
    <message>
        <source>There is no ice data at %1 on or after %2: it is off the charts, or they are empty there. Load charts that cover it.</source>
        <translation>No hay datos de hielo en %1 a partir del %2: queda fuera de las cartas, o están vacías allí. Cargue cartas que lo cubran.</translation>
    </message>
    <message>
        <source>water shallower than %1 m</source>
        <translation>aguas de menos de %1 m</translation>
    </message>
    <message>
        <source>keep-out areas</source>
        <translation>zonas prohibidas</translation>
    </message>
    <message>
        <source>the region&apos;s edge</source>
        <translation>el borde de la región</translation>
    </message>
    <message>
        <source>It is next open on %1: leave then, or start farther from the ice.</source>
        <translation>Vuelve a estar libre el %1: salga entonces o empiece más lejos del hielo.</translation>
    </message>
    <message>
        <source>There is no ice data at %1 on %2. %3</source>
        <translation>No hay datos de hielo en %1 el %2. %3</translation>
    </message>
    <message>
        <source>%1 is under ice (%2% at the least) on every chart from %3 to %4.</source>
        <translation>%1 está bajo el hielo (%2% como mínimo) en todas las cartas del %3 al %4.</translation>
    </message>
    <message>
        <source>The current is too strong: even with no ice, a vehicle at %1 km/h cannot get from %2 to %3. Raise the speed, or choose places that lie along the current.</source>
        <translation>La corriente es demasiado fuerte: aun sin hielo, un vehículo a %1 km/h no puede ir de %2 a %3. Aumente la velocidad o elija lugares a favor de la corriente.</translation>
    </message>
    <message>
        <source>No passage from %1 to %2 keeps clear of %3. Move a place to more open water, or ease those limits.</source>
        <translation>Ningún paso de %1 a %2 evita %3. Mueva un lugar a aguas más abiertas o relaje esos límites.</translation>
    </message>
    <message>
        <source>Even with no ice the journey would take %1 days at %2 km/h, and the limit is %3 months. Raise the speed, or choose a nearer goal.</source>
        <translation>Aun sin hielo, el viaje duraría %1 días a %2 km/h, y el límite es de %3 meses. Aumente la velocidad o elija un destino más cercano.</translation>
    </message>
    <message>
        <source>The current is too strong. %1</source>
        <translation>La corriente es demasiado fuerte. %1</translation>
    </message>
    <message>
        <source>The sea round %1 freezes over before the vehicle can get clear: by %2, ice has covered every place that it could reach. Leave earlier, or in another season.</source>
        <translation>El mar en torno a %1 se hiela antes de que el vehículo pueda alejarse: para el %2, el hielo cubre todo lo que podría alcanzar. Salga antes o en otra estación.</translation>
    </message>
    <message>
        <source>%1 cannot be reached while the charts last. %2</source>
        <translation>No se puede llegar a %1 mientras duran las cartas. %2</translation>
    </message>
    <message>
        <source>Reach needs a start.</source>
        <translation>El alcance necesita un inicio.</translation>
    </message>
    <message>
        <source>The start is too close to ice to leave. Start farther from it.</source>
        <translation>El inicio está demasiado cerca del hielo para salir. Empiece más lejos.</translation>
    </message>
    <message>
        <source>A way was found, but it failed the final check and is withheld. %1 Move a place a little, or change the date.</source>
        <translation>Se halló un paso, pero no superó la comprobación final y se descarta. %1 Mueva un poco algún lugar o cambie la fecha.</translation>
    </message>
    <message>
        <source>The current allows it only within a hair&apos;s breadth.</source>
        <translation>La corriente solo lo permite por un margen mínimo.</translation>
    </message>
    <message>
        <source>To find a way, the stand-off was relaxed within %1 km of any stop close to land.</source>
        <translation>Para hallar un paso, se relajó el resguardo a menos de %1 km de las paradas cercanas a tierra.</translation>
    </message>
    <message>
        <source>%1 and %2 are too far into opposite hemispheres for one journey. Plan two that meet in the tropics.</source>
        <translation>%1 y %2 se adentran demasiado en hemisferios opuestos para un solo viaje. Planifique dos que se unan en los trópicos.</translation>
    </message>
    <message>
        <source>%1 cannot be reached by %2: the soonest is %3. Leave earlier, or move its latest date.</source>
        <translation>No se puede llegar a %1 para el %2: lo antes posible es el %3. Salga antes o mueva su última fecha.</translation>
    </message>
    <message>
        <source>The vehicle cannot hold station at %1, where the current is %2 km/h. Move the stop, or clear its time on station.</source>
        <translation>El vehículo no puede mantener la posición en %1, donde la corriente es de %2 km/h. Mueva la parada o borre su tiempo en estación.</translation>
    </message>
    <message>
        <source>%1 can be reached on %2, but within its dates it is never both reachable and free of ice for %3 days on station. Shorten the stay, or widen the dates.</source>
        <translation>Se puede llegar a %1 el %2, pero entre sus fechas nunca está a la vez accesible y libre de hielo durante %3 días en estación. Acorte la estancia o amplíe las fechas.</translation>
    </message>
    <message>
        <source>The journey begins with a wait. Leave later, on %1, and it arrives just as soon.</source>
        <translation>El viaje empieza con una espera. Salga más tarde, el %1, y llegará igual de pronto.</translation>
    </message>
    <message>
        <source>With its stays and dates the journey takes %1 days, and the limit is %2 months. Split it.</source>
        <translation>Con sus estancias y fechas el viaje dura %1 días, y el límite es de %2 meses. Divídalo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one vehicle. Choose from: %2.</source>
        <translation>«%1» no designa un único vehículo. Elija entre: %2.</translation>
    </message>
    <message>
        <source>The battery&apos;s figures must lie between 0 and a million.</source>
        <translation>Las cifras de la batería deben estar entre 0 y un millón.</translation>
    </message>
    <message>
        <source>The reserve must lie between 0 and 100 per cent.</source>
        <translation>La reserva debe estar entre 0 y 100 por ciento.</translation>
    </message>
    <message>
        <source>A powered vehicle needs a slowest speed that is at most its fastest, and must draw no less moving than waiting.</source>
        <translation>En un vehículo propulsado, la velocidad mínima no puede superar la máxima, ni el consumo en espera al consumo en marcha.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an amount of energy. Write it like 8.6kWh; or like 550Ah or 40%, if the vehicle has a voltage or a capacity.</source>
        <translation>«%1» no es una cantidad de energía. Escríbala como 8.6kWh; o como 550Ah o 40%, si el vehículo tiene tensión o capacidad.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a draw. Write it like 4.7W; or like 7.2Ah/day, if the vehicle has a voltage.</source>
        <translation>«%1» no es un consumo. Escríbalo como 4.7W; o como 7.2Ah/day, si el vehículo tiene tensión.</translation>
    </message>
    <message>
        <source>The region is empty or off the globe. Give west, east, south and north in degrees, like -130,30,-80,-40.</source>
        <translation>La región está vacía o fuera del globo. Indique oeste, este, sur y norte en grados, como -130,30,-80,-40.</translation>
    </message>
    <message>
        <source>Cells need a size above zero and a split depth from 0 to %1.</source>
        <translation>Las celdas necesitan un tamaño mayor que cero y de 0 a %1 divisiones.</translation>
    </message>
    <message>
        <source>The mesh could have more than 4 million cells, or 60,000 along a side. Use a smaller region, larger cells or fewer splits.</source>
        <translation>La malla podría tener más de 4 millones de celdas, o 60 000 por lado. Use una región menor, celdas mayores o menos divisiones.</translation>
    </message>
    <message>
        <source>every current in it is missing</source>
        <translation>faltan todas sus corrientes</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>hielo</translation>
    </message>
    <message>
        <source>currents</source>
        <translation>corrientes</translation>
    </message>
    <message>
        <source>seabed</source>
        <translation>fondo</translation>
    </message>
    <message>
        <source>coast</source>
        <translation>costa</translation>
    </message>
    <message>
        <source>Built-in %1: practice data, not for navigation.</source>
        <translation>Datos de práctica (%1): no aptos para navegar.</translation>
    </message>
    <message>
        <source>The confidence must be above 0 and at most 100 per cent.</source>
        <translation>La confianza debe ser mayor que 0 y como máximo del 100 por ciento.</translation>
    </message>
    <message>
        <source>There is no ice chart in %1. Choose ice years from %2, or load more charts.</source>
        <translation>No hay carta de hielo en %1. Elija años de hielo entre %2 o cargue más cartas.</translation>
    </message>
    <message>
        <source>There is no ice chart in %1, so the confidence rests on %2 alone.</source>
        <translation>No hay carta de hielo en %1, así que la confianza se basa solo en %2.</translation>
    </message>
    <message>
        <source>The confidence rests on the ice of %1 only, which says little of other years. Load ten years or more.</source>
        <translation>La confianza se basa solo en el hielo de %1, que dice poco de otros años. Cargue diez años o más.</translation>
    </message>
    <message>
        <source>There is no ice data for the southern hemisphere. Load charts that cover it.</source>
        <translation>No hay datos de hielo del hemisferio sur. Cargue cartas que lo cubran.</translation>
    </message>
    <message>
        <source>There is no ice data for the northern hemisphere. Load charts that cover it.</source>
        <translation>No hay datos de hielo del hemisferio norte. Cargue cartas que lo cubran.</translation>
    </message>
    <message>
        <source>There is no ice data for %1: none of the ice years has a chart for that calendar month. Load charts of whole years.</source>
        <translation>No hay datos de hielo para %1: ningún año de hielo tiene carta de ese mes. Cargue cartas de años completos.</translation>
    </message>
    <message>
        <source>There is no ice data before %1. Choose a later date, or load earlier charts.</source>
        <translation>No hay datos de hielo antes del %1. Elija una fecha posterior o cargue cartas anteriores.</translation>
    </message>
    <message>
        <source>The ice data ran out: there is no ice data after %1. Load charts for the dates that follow, or plan on past years&apos; ice with a confidence.</source>
        <translation>Se acabaron los datos de hielo: no los hay después del %1. Cargue cartas de las fechas siguientes, o planifique con el hielo de años pasados y una confianza.</translation>
    </message>
    <message>
        <source>Comparing confidences needs three or more years of ice. Load more charts.</source>
        <translation>Comparar confianzas requiere tres o más años de hielo. Cargue más cartas.</translation>
    </message>
    <message>
        <source>Every date of this journey has a chart, so confidence plays no part. Choose a later departure.</source>
        <translation>Todas las fechas de este viaje tienen carta, así que la confianza no interviene. Elija una salida posterior.</translation>
    </message>
    <message>
        <source>%1 days have no ice data, first on %2. Their risk is unknown, and is not in the risk days.</source>
        <translation>%1 días no tienen datos de hielo, el primero el %2. Su riesgo se desconoce y no cuenta en los días de riesgo.</translation>
    </message>
    <message>
        <source>%1 days are judged on monthly charts, since they have no daily ones.</source>
        <translation>%1 días se juzgan con cartas mensuales, pues no tienen diarias.</translation>
    </message>
    <message>
        <source>A study needs from 1 to %1 years.</source>
        <translation>Un estudio necesita de 1 a %1 años.</translation>
    </message>
    <message>
        <source>A study needs two or more waypoints at sea in its region.</source>
        <translation>Un estudio necesita dos o más puntos en el mar dentro de su región.</translation>
    </message>
    <message>
        <source>Routes are flown on monthly charts where there are no daily ones, so risk in their own year shows only what the cells hide, not how the ice moves within a month.</source>
        <translation>Las rutas se simulan con cartas mensuales donde no hay diarias, así que el riesgo en su propio año solo muestra lo que ocultan las celdas, no cómo se mueve el hielo dentro del mes.</translation>
    </message>
    <message>
        <source>%1 travel days in all have no ice data. Their risk is unknown, and is not in the risk days.</source>
        <translation>En total, %1 días de viaje no tienen datos de hielo. Su riesgo se desconoce y no cuenta en los días de riesgo.</translation>
    </message>
    <message>
        <source>It can hold station against %1 km/h.</source>
        <translation>Puede mantener la posición contra %1 km/h.</translation>
    </message>
    <message>
        <source>It cannot hold station against %1 km/h.</source>
        <translation>No puede mantener la posición contra %1 km/h.</translation>
    </message>
    <message>
        <source>%1 Ice has not reached this spot on any loaded chart.</source>
        <translation>%1 El hielo no ha llegado aquí en ninguna carta cargada.</translation>
    </message>
    <message>
        <source>%1 In %2, ice was here during the wait, from the date that is now %3.</source>
        <translation>%1 En %2 hubo hielo aquí durante la espera, desde la fecha que ahora es el %3.</translation>
    </message>
    <message>
        <source>%1 The earliest ice here, as in %2, would come on %3.</source>
        <translation>%1 El hielo más temprano aquí, como en %2, llegaría el %3.</translation>
    </message>
    <message>
        <source>%1 is off the ice data, so it has no routes.</source>
        <translation>%1 queda fuera de los datos de hielo, así que no tiene rutas.</translation>
    </message>
    <message>
        <source>%1 is in a closed cell all through %2, so it has no routes.</source>
        <translation>%1 está en una celda cerrada todo %2, así que no tiene rutas.</translation>
    </message>
    <message>
        <source>%1 is on land or an ice shelf, so it has no routes.</source>
        <translation>%1 está en tierra o en una barrera de hielo, así que no tiene rutas.</translation>
    </message>
    <message>
        <source>%1 is outside the region, so it has no routes.</source>
        <translation>%1 está fuera de la región, así que no tiene rutas.</translation>
    </message>
    <message>
        <source>A chart saves as PNG, SVG or CSV. End the name %1 with .png, .svg or .csv.</source>
        <translation>Un gráfico se guarda como PNG, SVG o CSV. Termine el nombre %1 en .png, .svg o .csv.</translation>
    </message>
    <message>
        <source>The work stopped unexpectedly (%1). Try smaller data or another request.</source>
        <translation>El trabajo se detuvo inesperadamente (%1). Pruebe con menos datos u otra petición.</translation>
    </message>
    <message>
        <source>Variable: %1</source>
        <translation>Variable: %1</translation>
    </message>
    <message>
        <source>Units: %1</source>
        <translation>Unidades: %1</translation>
    </message>
    <message>
        <source>Grid: %1</source>
        <translation>Malla: %1</translation>
    </message>
    <message>
        <source>Dates from: %1</source>
        <translation>Fechas según: %1</translation>
    </message>
    <message>
        <source>%1 in %2 has more than 60 million values in one field. Cut it down to the region that you need.</source>
        <translation>%1 en %2 tiene más de 60 millones de valores en un campo. Recórtelo a la región que necesita.</translation>
    </message>
    <message>
        <source>%1 has no variable named &quot;%2&quot;. It has: %3.</source>
        <translation>%1 no tiene ninguna variable llamada «%2». Tiene: %3.</translation>
    </message>
    <message>
        <source>the time axis</source>
        <translation>el eje de tiempo</translation>
    </message>
    <message>
        <source>the file&apos;s attributes</source>
        <translation>los atributos del archivo</translation>
    </message>
    <message>
        <source>%1 names no projection. Its coordinates fit NSIDC&apos;s grid, so %2 is used.</source>
        <translation>%1 no indica proyección. Sus coordenadas encajan en la malla del NSIDC, así que se usa %2.</translation>
    </message>
    <message>
        <source>The monthly times in %1 fall round the ends of months, so each is taken for the month that it ends.</source>
        <translation>Las fechas mensuales de %1 caen cerca de los finales de mes, así que cada una se toma por el mes que termina.</translation>
    </message>
    <message>
        <source>Name two variables for the currents, like uo,vo.</source>
        <translation>Indique dos variables para las corrientes, como uo,vo.</translation>
    </message>
    <message>
        <source>The currents in %1 reach only %2 m, and stand for the whole dive to %3 m.</source>
        <translation>Las corrientes de %1 solo llegan a %2 m, y representan toda la inmersión hasta %3 m.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>the file&apos;s name</source>
        <translation>el nombre del archivo</translation>
    </message>
    <message>
        <source>%1 is dated %2 inside, though its name says %3. The date inside is used.</source>
        <translation>%1 lleva dentro la fecha %2, aunque su nombre dice %3. Se usa la de dentro.</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>lo indicado</translation>
    </message>
    <message>
        <source>%1 × %2 pixels of %3 km; %4</source>
        <translation>%1 × %2 píxeles de %3 km; %4</translation>
    </message>
    <message>
        <source>polar stereographic</source>
        <translation>estereográfica polar</translation>
    </message>
    <message>
        <source>%1 has %2 ice variables, of which %3 is used.</source>
        <translation>%1 tiene %2 variables de hielo, de las que se usa %3.</translation>
    </message>
    <message>
        <source>%1 has no land mask (hFacC or Depth), so the model&apos;s land reads as open water. Keep well off the coast.</source>
        <translation>%1 no tiene máscara de tierra (hFacC o Depth), así que la tierra del modelo se lee como agua libre. Manténgase lejos de la costa.</translation>
    </message>
    <message>
        <source>per cent</source>
        <translation>por ciento</translation>
    </message>
    <message>
        <source>a fraction</source>
        <translation>una fracción</translation>
    </message>
    <message>
        <source>0 to %1 for full ice</source>
        <translation>de 0 a %1 para hielo total</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of ice. Use fraction, percent, tenths or 250ths.</source>
        <translation>«%1» no es una unidad de hielo. Use fraction, percent, tenths o 250ths.</translation>
    </message>
    <message>
        <source>%1 has many values below zero, so it is not ice</source>
        <translation>%1 tiene muchos valores bajo cero, así que no es hielo</translation>
    </message>
    <message>
        <source>%1 in %2 has units &quot;%3&quot;, and by its values is read as %4. If that is wrong, give its units.</source>
        <translation>%1 en %2 tiene unidades «%3» y, por sus valores, se lee como %4. Si no es así, indique sus unidades.</translation>
    </message>
    <message>
        <source>A date can be given for one ice chart only, and there are %1.</source>
        <translation>Solo se puede indicar la fecha de una carta de hielo, y hay %1.</translation>
    </message>
    <message>
        <source>its grid needs two or more points each way</source>
        <translation>su malla necesita dos o más puntos en cada dirección</translation>
    </message>
    <message>
        <source>curved, with a position for each pixel</source>
        <translation>curvilínea, con una posición por píxel</translation>
    </message>
    <message>
        <source>latitude and longitude</source>
        <translation>latitud y longitud</translation>
    </message>
    <message>
        <source>its latitudes and longitudes are not degrees in order</source>
        <translation>sus latitudes y longitudes no son grados en orden</translation>
    </message>
    <message>
        <source>its coordinates do not form a grid on the globe</source>
        <translation>sus coordenadas no forman una malla sobre el globo</translation>
    </message>
    <message>
        <source>its projection, &quot;%1&quot;, is not understood</source>
        <translation>no se entiende su proyección, «%1»</translation>
    </message>
    <message>
        <source>it cannot be read as a GeoTIFF or GRIB</source>
        <translation>no se puede leer como GeoTIFF ni GRIB</translation>
    </message>
    <message>
        <source>it does not place its pixels in upright rows on a map</source>
        <translation>no sitúa sus píxeles en filas rectas sobre un mapa</translation>
    </message>
    <message>
        <source>its bands</source>
        <translation>sus bandas</translation>
    </message>
    <message>
        <source>The seabed is given as height or depth, not &quot;%1&quot;.</source>
        <translation>El fondo se indica como height o depth, no «%1».</translation>
    </message>
    <message>
        <source>%1 does not say which way is up. Values below zero are taken for the sea.</source>
        <translation>%1 no dice hacia dónde es arriba. Los valores bajo cero se toman por mar.</translation>
    </message>
    <message>
        <source>%1 does not say which way is up. Values above zero are taken for the sea.</source>
        <translation>%1 no dice hacia dónde es arriba. Los valores sobre cero se toman por mar.</translation>
    </message>
    <message>
        <source>%1 is so large that it is read every %2 km, which may miss a shoal. Give a region to read it in more detail.</source>
        <translation>%1 es tan grande que se lee cada %2 km, lo que puede omitir un bajo. Indique una región para leerlo con más detalle.</translation>
    </message>
    <message>
        <source>heights, with the sea below zero</source>
        <translation>alturas, con el mar bajo cero</translation>
    </message>
    <message>
        <source>depths, with the sea above zero</source>
        <translation>profundidades, con el mar sobre cero</translation>
    </message>
    <message>
        <source>it is a picture, not one band of heights or depths</source>
        <translation>es una imagen, no una banda de alturas o profundidades</translation>
    </message>
    <message>
        <source>Cannot write in %1. Check that the folder is writable and has room.</source>
        <translation>No se puede escribir en %1. Compruebe que la carpeta admite escritura y tiene espacio.</translation>
    </message>
    <message>
        <source>The first date must not be after the last, nor over a century before it.</source>
        <translation>La primera fecha no puede ser posterior a la última, ni anterior en más de un siglo.</translation>
    </message>
    <message>
        <source>The server&apos;s address must begin with http:// or https://.</source>
        <translation>La dirección del servidor debe empezar por http:// o https://.</translation>
    </message>
    <message>
        <source>what it sent is not an ice chart</source>
        <translation>lo que envió no es una carta de hielo</translation>
    </message>
    <message>
        <source>Cannot download %1: %2. Check the connection and any proxy, then try again; what has arrived is kept.</source>
        <translation>No se puede descargar %1: %2. Compruebe la conexión y el proxy, y vuelva a intentarlo; se conserva lo recibido.</translation>
    </message>
    <message>
        <source>%1 charts downloaded, %2 already there, and %3 that do not exist.</source>
        <translation>%1 cartas descargadas, %2 que ya estaban y %3 que no existen.</translation>
    </message>
    <message>
        <source>%1 files to fetch, about %2 MB.</source>
        <translation>%1 archivos por descargar, unos %2 MB.</translation>
    </message>
    <message>
        <source>one half runs degrees and minutes together, and the other may or may not</source>
        <translation>una mitad une grados y minutos, y la otra puede que sí o que no</translation>
    </message>
    <message>
        <source>it is not degrees and minutes in one number, like -6430.0</source>
        <translation>no son grados y minutos en un solo número, como -6430.0</translation>
    </message>
    <message>
        <source>The name %1 gives no format that Polynya writes. End it with .gpx, .geojson, .kml, .csv or .rtz, or name it goto_l10.ma or targets.</source>
        <translation>El nombre %1 no indica ningún formato que Polynya escriba. Termínelo en .gpx, .geojson, .kml, .csv o .rtz, o llámelo goto_l10.ma o targets.</translation>
    </message>
    <message>
        <source>%1 is a vehicle&apos;s file, whose legs must be checked. Export it for the vehicle.</source>
        <translation>%1 es un archivo de vehículo, cuyos tramos deben comprobarse. Expórtelo para el vehículo.</translation>
    </message>
    <message>
        <source>The GeoPackage could not be made (%1).</source>
        <translation>No se pudo crear el GeoPackage (%1).</translation>
    </message>
    <message>
        <source>The points are read without their times. %1</source>
        <translation>Los puntos se leen sin sus horas. %1</translation>
    </message>
    <message>
        <source>Over %1 rows cannot be read. %2</source>
        <translation>No se pueden leer más de %1 filas. %2</translation>
    </message>
    <message>
        <source>it holds no points</source>
        <translation>no contiene puntos</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 points. Thin it, or split it.</source>
        <translation>%1 supera el límite de %2 puntos. Simplifíquelo o divídalo.</translation>
    </message>
    <message>
        <source>it is XML, but not GPX, KML or RTZ</source>
        <translation>es XML, pero no GPX, KML ni RTZ</translation>
    </message>
    <message>
        <source>it is an archive with no KML, RTZ or workbook in it</source>
        <translation>es un archivo comprimido sin KML, RTZ ni libro de cálculo</translation>
    </message>
    <message>
        <source>%1 is an old or locked Office file. Save it as .xlsx or .csv.</source>
        <translation>%1 es un archivo de Office antiguo o protegido. Guárdelo como .xlsx o .csv.</translation>
    </message>
    <message>
        <source>This route was planned on practice data, not for navigation.</source>
        <translation>Esta ruta se planificó con datos de práctica, no aptos para la navegación.</translation>
    </message>
    <message>
        <source>An RTZ route needs two points or more. Choose another format.</source>
        <translation>Una ruta RTZ necesita dos puntos o más. Elija otro formato.</translation>
    </message>
    <message>
        <source>Of the columns &quot;%1&quot; and &quot;%2&quot;, the first is used.</source>
        <translation>De las columnas «%1» y «%2», se usa la primera.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not describe the columns. Give name, lat, lon or skip for each, like name,lon,lat.</source>
        <translation>«%1» no describe las columnas. Indique name, lat, lon o skip para cada una, como name,lon,lat.</translation>
    </message>
    <message>
        <source>%1 does not say which column is latitude and which is longitude. Add a header row like name,lat,lon, or say what the columns are.</source>
        <translation>%1 no indica qué columna es la latitud y cuál la longitud. Añada una fila de encabezado como name,lat,lon, o indique qué son las columnas.</translation>
    </message>
    <message>
        <source>%1 has no header. Column %2 runs past 90°, so it is taken for the longitude.</source>
        <translation>%1 no tiene encabezado. La columna %2 pasa de 90°, así que se toma como la longitud.</translation>
    </message>
    <message>
        <source>%1 targets in %2 are only escapes, and are not on the route.</source>
        <translation>%1 objetivos de %2 son solo de escape y no forman parte de la ruta.</translation>
    </message>
    <message>
        <source>It has no lat= and lon=.</source>
        <translation>No tiene lat= ni lon=.</translation>
    </message>
    <message>
        <source>A Slocum finds its lists by number. Name %1 like goto_l10.ma.</source>
        <translation>Un Slocum encuentra sus listas por su número. Dé a %1 un nombre como goto_l10.ma.</translation>
    </message>
    <message>
        <source>It needs a longitude and a latitude, like -6015.0 -6430.0.</source>
        <translation>Necesita una longitud y una latitud, como -6015.0 -6430.0.</translation>
    </message>
    <message>
        <source>%1 says that it has %2 points, but lists %3.</source>
        <translation>%1 dice que tiene %2 puntos, pero enumera %3.</translation>
    </message>
    <message>
        <source>A list needs at least one point, an arrival radius of 10 to 20,000 m, and a longest leg of at least 1 km and four radii.</source>
        <translation>Una lista necesita al menos un punto, un radio de llegada de 10 a 20 000 m y un tramo máximo de al menos 1 km y cuatro radios.</translation>
    </message>
    <message>
        <source>A route for a vehicle must have from 1 to %1 points. Thin it, or allow longer legs.</source>
        <translation>Una ruta para un vehículo debe tener de 1 a %1 puntos. Simplifíquela o permita tramos más largos.</translation>
    </message>
    <message>
        <source>%1 was not written. %2 That is with an arrival radius of %3 m; %4 m would be safe.</source>
        <translation>No se escribió %1. %2 Eso es con un radio de llegada de %3 m; con %4 m sería seguro.</translation>
    </message>
    <message>
        <source>%1 was not written. %2 Ask for shorter legs, or keep the route farther from that place.</source>
        <translation>No se escribió %1. %2 Pida tramos más cortos o aleje la ruta de ese lugar.</translation>
    </message>
    <message>
        <source>Read back, it does not give the points that were written.</source>
        <translation>Al releerlo, no da los puntos que se escribieron.</translation>
    </message>
    <message>
        <source>Near %1 the current is as fast as the vehicle, which may be set off its line. That leg is timed as planned.</source>
        <translation>Cerca de %1 la corriente es tan rápida como el vehículo, que puede desviarse de su línea. Ese tramo conserva el tiempo planificado.</translation>
    </message>
    <message>
        <source>The arrival radius is %1 m, since the usual %2 m would not be safe on this route.</source>
        <translation>El radio de llegada es de %1 m, pues el habitual de %2 m no sería seguro en esta ruta.</translation>
    </message>
    <message>
        <source>The route has no dates, so it was checked against land, depth and keep-out areas, but not against ice.</source>
        <translation>La ruta no tiene fechas, así que se comprobó contra tierra, profundidad y zonas prohibidas, pero no contra el hielo.</translation>
    </message>
    <message>
        <source>%1 points in %2, with an arrival radius of %3 m.</source>
        <translation>%1 puntos en %2, con un radio de llegada de %3 m.</translation>
    </message>
    <message>
        <source>%1 points in %2 lists, %3 to %4, with an arrival radius of %5 m.</source>
        <translation>%1 puntos en %2 listas, de %3 a %4, con un radio de llegada de %5 m.</translation>
    </message>
    <message>
        <source>%1 days, %2 km, %3 days at risk</source>
        <translation>%1 días, %2 km, %3 días en riesgo</translation>
    </message>
    <message>
        <source>Its legs were checked on these: %1</source>
        <translation>Sus tramos se comprobaron con estos datos: %1</translation>
    </message>
    <message>
        <source>It reaches %1 on %2, after its latest date.</source>
        <translation>Llega a %1 el %2, después de su fecha límite.</translation>
    </message>
    <message>
        <source>Not safe to fly: the route %1, first at %2.</source>
        <translation>No es seguro navegarla: la ruta %1, por primera vez en %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a method. Use timed, composed, month or given.</source>
        <translation>«%1» no es un método. Use timed, composed, month o given.</translation>
    </message>
    <message>
        <source>The study&apos;s route has taken the place of your stops, date and vehicle. Undo brings them back.</source>
        <translation>La ruta del estudio ha sustituido sus paradas, su fecha y su vehículo. Deshacer los recupera.</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>if it is degrees and minutes run together, add N, S, E or W, or put DDMM in its column&apos;s heading</source>
        <translation>si son grados y minutos unidos, añada N, S, E o W, o ponga DDMM en el encabezado de su columna</translation>
    </message>
    <message>
        <source>%1 in %2 has a dimension, %3, that is not time or depth. Cut it down to one value of that.</source>
        <translation>%1 en %2 tiene una dimensión, %3, que no es tiempo ni profundidad. Redúzcala a un solo valor.</translation>
    </message>
    <message>
        <source>%1 in %2 has no coordinates that lay it out in rows and columns on the globe. Download it with its latitudes and longitudes, or regrid an unstructured mesh.</source>
        <translation>%1 en %2 no tiene coordenadas que lo sitúen en filas y columnas sobre el globo. Descárguelo con sus latitudes y longitudes, o remalle la malla no estructurada.</translation>
    </message>
    <message>
        <source>%1 has no currents, and is passed over.</source>
        <translation>%1 no tiene corrientes y se omite.</translation>
    </message>
    <message>
        <source>%1 in %2 seems to be an anomaly, which leaves out the mean current. Use the absolute velocities.</source>
        <translation>%1 en %2 parece una anomalía, que excluye la corriente media. Use las velocidades absolutas.</translation>
    </message>
    <message>
        <source>%1 and %2 both have a chart for %3, and only the second is used.</source>
        <translation>%1 y %2 tienen ambos una carta de %3, y solo se usa la segunda.</translation>
    </message>
    <message>
        <source>%1 Charts passed over in this way: %2.</source>
        <translation>%1 Cartas omitidas de este modo: %2.</translation>
    </message>
    <message>
        <source>%1 seems to be in decimal degrees, but the vehicle would read degrees and minutes, and head for 0° 0°.</source>
        <translation>%1 parece estar en grados decimales, pero el vehículo leería grados y minutos y se dirigiría a 0° 0°.</translation>
    </message>
    <message>
        <source>%1 holds %2 lines, of which the first is used.</source>
        <translation>%1 contiene %2 líneas, de las que se usa la primera.</translation>
    </message>
    <message>
        <source>%1 holds no route, track or waypoints.</source>
        <translation>%1 no contiene ninguna ruta, derrota ni puntos de ruta.</translation>
    </message>
    <message>
        <source>Planned: %1.</source>
        <translation>Planificado: %1.</translation>
    </message>
    <message>
        <source>Exported: %1.</source>
        <translation>Exportado: %1.</translation>
    </message>
    <message>
        <source>It arrives with %1% of the battery; the old one had %2%.</source>
        <translation>Llega con el %1% de la batería; el anterior llegaba con el %2%.</translation>
    </message>
    <message>
        <source>JSON from plan</source>
        <translation>JSON de plan</translation>
    </message>
    <message>
        <source>Give a first and a last date, like 2015-01-01,2015-12-31, not &quot;%1&quot;.</source>
        <translation>Indique una fecha inicial y otra final, como 2015-01-01,2015-12-31, no «%1».</translation>
    </message>
    <message>
        <source>%1 is kept out of. To make it the only land, open it as the coast from the File menu.</source>
        <translation>%1 se usa como zona prohibida. Para que sea la única tierra, ábralo como costa desde el menú Archivo.</translation>
    </message>
    <message>
        <source>The route&apos;s dates are not Polynya&apos;s, so its legs were not flown through the ice. Give a departure date to check them.</source>
        <translation>Las fechas de la ruta no son de Polynya, así que sus tramos no se simularon entre el hielo. Indique una fecha de salida para comprobarlos.</translation>
    </message>
    <message>
        <source>%1 days, %2 km, risk unknown</source>
        <translation>%1 días, %2 km, riesgo desconocido</translation>
    </message>
    <message>
        <source>No date works. %1</source>
        <translation>Ninguna fecha sirve. %1</translation>
    </message>
    <message>
        <source>the ice margin cannot be kept</source>
        <translation>no se puede mantener el margen al hielo</translation>
    </message>
    <message>
        <source>an iceberg closes the way</source>
        <translation>un iceberg cierra el paso</translation>
    </message>
    <message>
        <source>there is no passage within the limits</source>
        <translation>no hay paso dentro de los límites</translation>
    </message>
    <message>
        <source>Leave %1 at once on %2 to reach %3; later that day %4.</source>
        <translation>Salga de %1 de inmediato el %2 para llegar a %3; más tarde ese día %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: a comma or a point in it may mark thousands or decimals. Write it with no thousands separator, like 1500.5.</source>
        <translation>«%1» es ambiguo: una coma o un punto puede marcar miles o decimales. Escríbalo sin separador de miles, como 1500.5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: its comma may mark thousands or decimals. Write %2 or %3.</source>
        <translation>«%1» es ambiguo: su coma puede marcar miles o decimales. Escriba %2 o %3.</translation>
    </message>
    <message>
        <source>%1 more files have no currents.</source>
        <translation>Otros %1 archivos no tienen corrientes.</translation>
    </message>
    <message>
        <source>%1 stops without ending its last line, so &quot;%2&quot; may be cut short. Check line %3.</source>
        <translation>%1 termina sin acabar su última línea, así que «%2» puede estar cortado. Revise la línea %3.</translation>
    </message>
    <message>
        <source>A quote in it is not closed, and hides the rows after it.</source>
        <translation>Tiene unas comillas sin cerrar, que ocultan las filas siguientes.</translation>
    </message>
    <message>
        <source>at all longitudes</source>
        <translation>en todas las longitudes</translation>
    </message>
    <message>
        <source>from %1 east to %2</source>
        <translation>de %1 hacia el este hasta %2</translation>
    </message>
    <message>
        <source>one of its polygons has fewer than three corners</source>
        <translation>uno de sus polígonos tiene menos de tres vértices</translation>
    </message>
    <message>
        <source>some of its shapes cannot be read</source>
        <translation>algunas de sus formas no se pueden leer</translation>
    </message>
    <message>
        <source>it holds no polygons</source>
        <translation>no contiene polígonos</translation>
    </message>
    <message>
        <source>Features in %1 that have no shape were left out (%2 in all).</source>
        <translation>Se omitieron los elementos de %1 que no tienen forma (%2 en total).</translation>
    </message>
    <message>
        <source>%1 was not read with its folder. If it holds polygons, name it by itself.</source>
        <translation>%1 no se leyó con su carpeta. Si contiene polígonos, indíquelo por separado.</translation>
    </message>
    <message>
        <source>The feature &quot;%1&quot; has no position that can be read. Mend or remove it.</source>
        <translation>El elemento «%1» no tiene una posición legible. Corríjalo o quítelo.</translation>
    </message>
    <message>
        <source>Mend or remove line %1. %2</source>
        <translation>Corrija o quite la línea %1. %2</translation>
    </message>
    <message>
        <source>Mend the point %1. %2</source>
        <translation>Corrija el punto %1. %2</translation>
    </message>
    <message>
        <source>The point at %1 has a stay or dates, but is not on the line. Put it there, or remove the line.</source>
        <translation>El punto en %1 tiene estancia o fechas, pero no está en la línea. Póngalo en ella, o quite la línea.</translation>
    </message>
    <message>
        <source>Cannot take the stops from %1. %2</source>
        <translation>No se pueden tomar las paradas de %1. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 is not used as a stay or a date. To make it count, call it stay_days, earliest or latest, with one of each.</source>
        <translation>«%1» en %2 no se usa como estancia ni fecha. Para que cuente, llámelo stay_days, earliest o latest, con uno de cada.</translation>
    </message>
    <message>
        <source>The times in %1 are not used as stays or dates.</source>
        <translation>Las horas de %1 no se usan como estancias ni fechas.</translation>
    </message>
    <message>
        <source>The stay and dates of %1 are not used, since it is the start. Set the departure instead.</source>
        <translation>La estancia y las fechas de %1 no se usan, porque es el inicio. Fije la salida en su lugar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a stay. Write from 0 to %2 days, like 2.5 or 36h.</source>
        <translation>«%1» no es una estancia. Escriba de 0 a %2 días, como 2.5 o 36h.</translation>
    </message>
    <message>
        <source>The earliest date, %1, is after the latest, %2.</source>
        <translation>La primera fecha, %1, es posterior a la última, %2.</translation>
    </message>
    <message>
        <source>%1 closes on %2, before its stay is over. Shorten the stay.</source>
        <translation>%1 se cierra el %2, antes de que acabe su estancia. Acorte la estancia.</translation>
    </message>
    <message>
        <source>No journey keeps the ice margin of %1 km. With no margin the vehicle would arrive on %2. Lower the margin, move a place, or try another date.</source>
        <translation>Ningún viaje mantiene el margen al hielo de %1 km. Sin margen, el vehículo llegaría el %2. Reduzca el margen, mueva un lugar o pruebe otra fecha.</translation>
    </message>
    <message>
        <source>The circles kept clear round icebergs close every way. Without them the vehicle would arrive on %1. Load newer reports, move a place, or try another date.</source>
        <translation>Los círculos de resguardo de los icebergs cierran todos los pasos. Sin ellos, el vehículo llegaría el %1. Cargue partes más recientes, mueva un lugar o pruebe otra fecha.</translation>
    </message>
    <message>
        <source>Its &quot;%1&quot; is %2, and must lie between %3 and %4.</source>
        <translation>Su «%1» es %2, y debe estar entre %3 y %4.</translation>
    </message>
    <message>
        <source>Days served were given, but the next stop, %1, has no stay. Name the stop at which the vehicle is on station.</source>
        <translation>Se indicaron días cumplidos, pero la siguiente parada, %1, no tiene estancia. Indique la parada en la que el vehículo está en estación.</translation>
    </message>
    <message>
        <source>The vehicle is taken to have been on station at %1 since %2, as planned. If it came later, give the days served.</source>
        <translation>Se supone que el vehículo está en estación en %1 desde el %2, según el plan. Si llegó más tarde, indique los días cumplidos.</translation>
    </message>
    <message>
        <source>The journey passes this place more than once. The vehicle is taken to be heading for stop %1, %2. If it is not, name the next stop.</source>
        <translation>El viaje pasa por aquí más de una vez. Se supone que el vehículo va hacia la parada %1, %2. Si no es así, indique la siguiente parada.</translation>
    </message>
    <message>
        <source>Stops done: %1.</source>
        <translation>Paradas cumplidas: %1.</translation>
    </message>
    <message>
        <source>On station at %1: %2 days served, and %3 to go.</source>
        <translation>En estación en %1: %2 días cumplidos, y faltan %3.</translation>
    </message>
    <message>
        <source>The voltage must lie between 0 and %1.</source>
        <translation>La tensión debe estar entre 0 y %1.</translation>
    </message>
    <message>
        <source>A polygon of the coast or of a keep-out area is too tangled to use. Repair it in a GIS, or draw it again.</source>
        <translation>Un polígono de la costa o de una zona prohibida está demasiado enredado. Repárelo en un SIG, o dibújelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 days are at risk, first on %2: the ice round that part of the route averages over %3%.</source>
        <translation>Hay %1 días en riesgo, primero el %2: el hielo en torno a esa parte de la ruta supera de media el %3%.</translation>
    </message>
    <message>
        <source>From %1 the route is judged on past ice, not on a chart: water counts as open if it was in at least %2% of the years %3.</source>
        <translation>Desde el %1 la ruta se juzga con el hielo del pasado, no con una carta: el agua cuenta como libre si lo estuvo al menos el %2% de los años %3.</translation>
    </message>
    <message>
        <source>land</source>
        <translation>tierra</translation>
    </message>
    <message>
        <source>the stand-off of %1 km from land</source>
        <translation>el resguardo de %1 km a tierra</translation>
    </message>
    <message>
        <source>%1 is too close to %2.</source>
        <translation>%1 está demasiado cerca de: %2.</translation>
    </message>
    <message>
        <source>water with no ice data</source>
        <translation>agua sin datos de hielo</translation>
    </message>
    <message>
        <source>the ice margin of %1 km</source>
        <translation>el margen al hielo de %1 km</translation>
    </message>
    <message>
        <source>spends %1 days inside the ice margin of %2 km, and comes within %3 km of ice</source>
        <translation>pasa %1 días dentro del margen al hielo de %2 km, y se acerca a %3 km del hielo</translation>
    </message>
    <message>
        <source>spends %1 days inside the ice margin of %2 km, relaxed to %3 km beside a stop that lies inside it</source>
        <translation>pasa %1 días dentro del margen al hielo de %2 km, reducido a %3 km junto a una parada que está dentro de él</translation>
    </message>
    <message>
        <source>icebergs</source>
        <translation>icebergs</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>The route %1, first at %2.</source>
        <translation>La ruta %1, primero en %2.</translation>
    </message>
    <message>
        <source>For %1 km (%2 days) the currents are unknown, and the times there assume still water. Load currents that cover the route.</source>
        <translation>En %1 km (%2 días) se desconocen las corrientes, y allí los tiempos suponen agua en calma. Cargue corrientes que cubran la ruta.</translation>
    </message>
    <message>
        <source>The most ice that the vehicle may meet</source>
        <translation>El máximo hielo que puede encontrar el vehículo</translation>
    </message>
    <message>
        <source>Ice margin</source>
        <translation>Margen al hielo</translation>
    </message>
    <message>
        <source>Stand-off</source>
        <translation>Resguardo</translation>
    </message>
    <message>
        <source>The least distance from land, except close to a stop</source>
        <translation>La distancia mínima a tierra, salvo cerca de una parada</translation>
    </message>
    <message>
        <source>Least water</source>
        <translation>Fondo mínimo</translation>
    </message>
    <message>
        <source>Icebergs for</source>
        <translation>Icebergs durante</translation>
    </message>
    <message>
        <source>Time in more ice than this counts as risk</source>
        <translation>El tiempo con más hielo que este cuenta como riesgo</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2) is %3, and must lie between %4 and %5.</source>
        <translation>«%1» (%2) es %3, y debe estar entre %4 y %5.</translation>
    </message>
    <message>
        <source>--left %1 is more than the battery&apos;s %2 kWh. Give at most that, or a share like 60%.</source>
        <translation>--left %1 supera los %2 kWh de la batería. Indique como mucho eso, o una parte como 60%.</translation>
    </message>
    <message>
        <source>The coast in %1 is taken to reach as far as its land does: from %2 to %3, %4. The built-in coast applies beyond that, and to any land more than %5 km from the land that was given. Built-in ice shelves along that land are dropped, so give those too.</source>
        <translation>Se supone que la costa de %1 llega hasta donde llega su tierra: de %2 a %3, %4. La costa incorporada rige más allá, y para toda tierra a más de %5 km de la indicada. Las barreras de hielo incorporadas junto a esa tierra se descartan, así que indíquelas también.</translation>
    </message>
    <message>
        <source>Only the route is taken from %1, and not the data, hazards and limits that it was planned with.</source>
        <translation>De %1 se toma solo la ruta, y no los datos, peligros y límites con que se planificó.</translation>
    </message>
    <message>
        <source>%1 says that its route is not safe to fly.</source>
        <translation>%1 dice que su ruta no es segura.</translation>
    </message>
    <message>
        <source>Not safe to fly: %1</source>
        <translation>No es segura: %1</translation>
    </message>
    <message>
        <source>Loiter within %1 km of %2 until %3 (%4 days)</source>
        <translation>Rondar a menos de %1 km de %2 hasta el %3 (%4 días)</translation>
    </message>
    <message>
        <source>The currents change within the day, as tides do, and the paper&apos;s method takes their monthly mean.</source>
        <translation>Las corrientes cambian dentro del día, como las mareas, y el método del artículo toma su media mensual.</translation>
    </message>
    <message>
        <source>The currents change within the day, as tides do. The journey is timed on each of their steps, so it holds only if it leaves at the hour planned.</source>
        <translation>Las corrientes cambian dentro del día, como las mareas. El viaje se calcula con cada uno de sus pasos, así que solo vale si sale a la hora prevista.</translation>
    </message>
    <message>
        <source>At %1 the current is at times faster than the vehicle, which drifts up to %2 km on its planned path and comes back.</source>
        <translation>En %1 la corriente es a veces más rápida que el vehículo, que deriva hasta %2 km por su trayectoria prevista y regresa.</translation>
    </message>
    <message>
        <source>Flown at %1% less speed</source>
        <translation>Recorrido con un %1 % menos de velocidad</translation>
    </message>
    <message>
        <source>Planned again at %1% less speed</source>
        <translation>Planificado de nuevo con un %1 % menos de velocidad</translation>
    </message>
    <message>
        <source>The arrival at %1% less speed could not be worked out. %2</source>
        <translation>No se pudo calcular la llegada con un %1 % menos de velocidad. %2</translation>
    </message>
    <message>
        <source>%1, it does not arrive. %2</source>
        <translation>%1, no llega. %2</translation>
    </message>
    <message>
        <source>%1, it arrives %2 days later, on %3.</source>
        <translation>%1, llega %2 días más tarde, el %3.</translation>
    </message>
    <message>
        <source>%1, it arrives no later.</source>
        <translation>%1, no llega más tarde.</translation>
    </message>
    <message>
        <source>No observed chart comes before %1, so the forecast is only what is usual then.</source>
        <translation>No hay ninguna carta observada antes del %1, así que el pronóstico es solo lo habitual en esa fecha.</translation>
    </message>
    <message>
        <source>No past year has charts for the season of %1, so the forecast is wider, and cannot foresee freezing or melting. Load ten years or more.</source>
        <translation>Ningún año anterior tiene cartas de la época del %1, así que el pronóstico es más amplio y no puede prever la congelación ni el deshielo. Cargue diez años o más.</translation>
    </message>
    <message>
        <source>Past years with charts for the season of %1: only %2, so the forecast is wider. Load ten years or more.</source>
        <translation>Años anteriores con cartas de la época del %1: solo %2, así que el pronóstico es más amplio. Cargue diez años o más.</translation>
    </message>
    <message>
        <source>There is no ice chart in %1, which the forecast does without.</source>
        <translation>No hay cartas de hielo de %1, y el pronóstico prescinde de ellas.</translation>
    </message>
    <message>
        <source>None of the ice charts was known on %1. Choose a later date, or load earlier charts.</source>
        <translation>El %1 no se conocía ninguna de las cartas de hielo. Elija una fecha posterior o cargue cartas anteriores.</translation>
    </message>
    <message>
        <source>its pixels are too many to regrid, and not even squares</source>
        <translation>sus píxeles son demasiados para remallarlos, y no son cuadrados uniformes</translation>
    </message>
    <message>
        <source>By its values %1 holds %2, but the charts before it hold %3. Give their units, or load them apart.</source>
        <translation>Por sus valores, %1 contiene %2, pero las cartas anteriores contienen %3. Indique sus unidades o cárguelas por separado.</translation>
    </message>
    <message>
        <source>While it waits, the current is at times faster than the vehicle, which drifts up to %1 km on its planned path.</source>
        <translation>Mientras espera, la corriente es a veces más rápida que el vehículo, que deriva hasta %1 km por su trayectoria planificada.</translation>
    </message>
    <message>
        <source>On the forecast: days of travel worth spending to avoid one in ice (default %1)</source>
        <translation>Con el pronóstico: días de viaje que vale la pena gastar para evitar uno en el hielo (%1 por defecto)</translation>
    </message>
    <message>
        <source>--caution weighs the forecast&apos;s chances. Add --forecast.</source>
        <translation>--caution pondera las probabilidades del pronóstico. Añada --forecast.</translation>
    </message>
    <message>
        <source>Only the timed method plans on chances. Choose it to compare cautions.</source>
        <translation>Solo el método temporal planifica con probabilidades. Elíjalo para comparar niveles de cautela.</translation>
    </message>
    <message>
        <source>ice may close the way</source>
        <translation>el hielo puede cerrar el paso</translation>
    </message>
    <message>
        <source>In %1, some or all of the run has only monthly charts. A month&apos;s mean hides the days on which the edge surged, so the days in ice are rough, and the pilot sees each chart only once its month is over. Load daily charts for a truer rehearsal.</source>
        <translation>En %1, todo o parte del recorrido solo tiene cartas mensuales. La media de un mes oculta los días en que el borde avanzó de golpe, así que los días en el hielo son aproximados, y el piloto solo ve cada carta cuando acaba su mes. Cargue cartas diarias para un ensayo más fiel.</translation>
    </message>
    <message>
        <source>There is no chart for the departure in %1, which is left out.</source>
        <translation>No hay carta para la salida en %1, que se omite.</translation>
    </message>
    <message>
        <source>Each run has few other years to forecast from, or none. Load ten years or more.</source>
        <translation>Cada recorrido tiene pocos años, o ninguno, con los que pronosticar. Cargue diez años o más.</translation>
    </message>
    <message>
        <source>Arrives on %1, after %2 days.</source>
        <translation>Llega el %1, tras %2 días.</translation>
    </message>
    <message>
        <source>Still at sea when the charts end on %1, after %2 days.</source>
        <translation>Sigue en el mar cuando se acaban las cartas el %1, tras %2 días.</translation>
    </message>
    <message>
        <source>Gives up on %1, after %2 days.</source>
        <translation>Abandona el %1, tras %2 días.</translation>
    </message>
    <message>
        <source>Has no way on from %1. %2</source>
        <translation>No puede seguir desde el %1. %2</translation>
    </message>
    <message>
        <source>Days in ice: %1.</source>
        <translation>Días en el hielo: %1.</translation>
    </message>
    <message>
        <source>Battery left: %1%.</source>
        <translation>Batería restante: %1 %.</translation>
    </message>
    <message>
        <source>Runs that arrive: %1 of %2.</source>
        <translation>Recorridos que llegan: %1 de %2.</translation>
    </message>
    <message>
        <source>They take %1 to %2 days, and %3 at the median.</source>
        <translation>Tardan de %1 a %2 días, con una mediana de %3.</translation>
    </message>
    <message>
        <source>Days in ice: %1 on average, and %2 at worst.</source>
        <translation>Días en el hielo: %1 de media y %2 en el peor caso.</translation>
    </message>
    <message>
        <source>The least battery left is %1%.</source>
        <translation>La menor batería restante es del %1 %.</translation>
    </message>
    <message>
        <source>Runs cut short because the charts end: %1.</source>
        <translation>Recorridos interrumpidos porque se acaban las cartas: %1.</translation>
    </message>
    <message>
        <source>A rehearsal needs the timed method, and a settled date, speed and order of stops. Plan the journey, and rehearse what it chose.</source>
        <translation>Un ensayo necesita el método temporal, y una fecha, una velocidad y un orden de paradas fijos. Planifique el viaje y ensaye lo que haya elegido.</translation>
    </message>
    <message>
        <source>No chart covers the date of departure in %1. Load charts for it, or choose other years or another date.</source>
        <translation>Ninguna carta cubre la fecha de salida en %1. Cargue cartas de esa fecha, o elija otros años u otra fecha.</translation>
    </message>
    <message>
        <source>No chart covers %1, so from then this is only what past years suggest: %2</source>
        <translation>Ninguna carta cubre el %1, así que desde entonces esto es solo lo que sugieren los años anteriores: %2</translation>
    </message>
    <message>
        <source>Leaves %1 and does not arrive, but shelters until %2: %3 days, %4 of them waiting, and %5 km at %6 km/h.</source>
        <translation>Sale el %1 y no llega, sino que se resguarda hasta el %2: %3 días, %4 de ellos de espera, y %5 km a %6 km/h.</translation>
    </message>
    <message>
        <source>In light ice it could arrive on %1; heavy ice could keep it out for the season.</source>
        <translation>Con poco hielo podría llegar el %1; con mucho, podría no entrar en toda la temporada.</translation>
    </message>
    <message>
        <source>As the ice turns out, it may arrive between %1 and %2.</source>
        <translation>Según resulte el hielo, puede llegar entre el %1 y el %2.</translation>
    </message>
    <message>
        <source>Its closest approach to charted or expected ice is %1 km.</source>
        <translation>Su máxima aproximación al hielo observado o esperado es de %1 km.</translation>
    </message>
    <message>
        <source>Its closest approach to ice is %1 km.</source>
        <translation>Su máxima aproximación al hielo es de %1 km.</translation>
    </message>
    <message>
        <source>It is next expected to be open on %1: leave then, or start farther from the ice.</source>
        <translation>Se espera que vuelva a estar libre el %1: salga entonces o empiece más lejos del hielo.</translation>
    </message>
    <message>
        <source>No way is likely to keep the vehicle clear of ice. The route meets as little as it can, and takes the quickest way out: the last of it is expected on %1, after %2 km, at %3.</source>
        <translation>Probablemente ningún camino mantenga el vehículo libre de hielo. La ruta encuentra el menor posible y toma la salida más rápida: se espera dejarlo atrás el %1, tras %2 km, en %3.</translation>
    </message>
    <message>
        <source>There is no ice data at %1.</source>
        <translation>No hay datos de hielo en %1.</translation>
    </message>
    <message>
        <source>%1 is unlikely to open within a year: its best chance is %2%, about %3.</source>
        <translation>Es improbable que %1 quede libre en un año: su mayor probabilidad es del %2 %, hacia el %3.</translation>
    </message>
    <message>
        <source>Ice is likely to close %1, or the way to it. Its chance of open water is %2% on %3, the soonest that it could be reached, and at best %4%, about %5.</source>
        <translation>Es probable que el hielo cierre %1 o el camino hasta allí. Su probabilidad de aguas libres es del %2 % el %3, lo antes que podría alcanzarse, y como mucho del %4 %, hacia el %5.</translation>
    </message>
    <message>
        <source>%1 The route goes to shelter instead, in the safest water, at %2, %3 km short of it. The chance of ice there on %4 is %5%. Plan again before then, or make for a refuge.</source>
        <translation>%1 La ruta va a resguardarse en las aguas más seguras, en %2, a %3 km de allí. La probabilidad de hielo en ese lugar el %4 es del %5 %. Vuelva a planificar antes de esa fecha o diríjase a un refugio.</translation>
    </message>
    <message>
        <source>From %1 the ice is a forecast from the chart of %2.</source>
        <translation>Desde el %1, el hielo es un pronóstico a partir de la carta del %2.</translation>
    </message>
    <message>
        <source>From %1 the ice is a forecast from past years alone.</source>
        <translation>Desde el %1, el hielo es un pronóstico basado solo en años anteriores.</translation>
    </message>
    <message>
        <source>Flown with no newer chart, the route can expect %1 days in ice.</source>
        <translation>Recorrida sin cartas más recientes, cabe esperar que la ruta pase %1 días en el hielo.</translation>
    </message>
    <message>
        <source>The chance is highest on %1, at %2%.</source>
        <translation>La probabilidad es máxima el %1, con un %2 %.</translation>
    </message>
    <message>
        <source>The caution must lie between 0 and %1.</source>
        <translation>La cautela debe estar entre 0 y %1.</translation>
    </message>
    <message>
        <source>A forecast, not observed: %1.</source>
        <translation>Un pronóstico, no una observación: %1.</translation>
    </message>
    <message>
        <source>it has lead times, but no time from which they count</source>
        <translation>tiene plazos, pero no el momento desde el que se cuentan</translation>
    </message>
    <message>
        <source>it holds over a million forecast maps</source>
        <translation>contiene más de un millón de mapas de pronóstico</translation>
    </message>
    <message>
        <source>%1; a forecast, issued %2</source>
        <translation>%1; un pronóstico, emitido el %2</translation>
    </message>
    <message>
        <source>%1 has no GPS fixes as such, so its positions nearest the surface are used.</source>
        <translation>%1 no tiene posiciones GPS como tales, así que se usan las más cercanas a la superficie.</translation>
    </message>
    <message>
        <source>%1 is not a log that Polynya knows. A table needs a heading for the time, the latitude and the longitude.</source>
        <translation>%1 no es un registro que Polynya conozca. Una tabla necesita un encabezado para la hora, la latitud y la longitud.</translation>
    </message>
    <message>
        <source>The logs hold more than 2 million positions. Give those of one mission.</source>
        <translation>Los registros tienen más de 2 millones de posiciones. Indique los de una sola misión.</translation>
    </message>
    <message>
        <source>%1 has no fix from before %2. Choose a later date.</source>
        <translation>%1 no tiene ninguna posición anterior al %2. Elija una fecha posterior.</translation>
    </message>
    <message>
        <source>%1 holds no GPS fix with a time.</source>
        <translation>%1 no contiene ninguna posición GPS con hora.</translation>
    </message>
    <message>
        <source>Check that the vehicle has had one, and that this is its log.</source>
        <translation>Compruebe que el vehículo ha obtenido alguna y que este es su registro.</translation>
    </message>
    <message>
        <source>There are %1 more warnings about the logs.</source>
        <translation>Hay %1 avisos más sobre los registros.</translation>
    </message>
    <message>
        <source>The logs name more than one vehicle: %1 and %2. Their fixes are mixed. Give one vehicle&apos;s logs.</source>
        <translation>Los registros nombran más de un vehículo: %1 y %2. Sus posiciones están mezcladas. Indique los registros de uno solo.</translation>
    </message>
    <message>
        <source>The Slocum&apos;s currents are by its compass, and are not turned to true north. Add m_gps_mag_var to what it sends.</source>
        <translation>Las corrientes del Slocum son según su brújula y no están referidas al norte verdadero. Añada m_gps_mag_var a lo que envía.</translation>
    </message>
    <message>
        <source>The battery in %1 could be in volts or per cent, and is left out. Head it &quot;battery (%)&quot; or &quot;battery (V)&quot;.</source>
        <translation>La batería de %1 podría estar en voltios o en porcentaje, y se omite. Encabécela «battery (%)» o «battery (V)».</translation>
    </message>
    <message>
        <source>Rows of %1 whose time or position cannot be read were left out: %2 in all, the first at line %3.</source>
        <translation>Se omitieron las filas de %1 cuya hora o posición no se puede leer: %2 en total, la primera en la línea %3.</translation>
    </message>
    <message>
        <source>The last row of %1 seems to be half written, and was left out.</source>
        <translation>La última fila de %1 parece estar a medio escribir y se omitió.</translation>
    </message>
    <message>
        <source>Points of %1 whose time or position cannot be read were left out (%2 in all).</source>
        <translation>Se omitieron los puntos de %1 cuya hora o posición no se puede leer (%2 en total).</translation>
    </message>
    <message>
        <source>The last fix is %1 hours old, and one was due within %2. Check that its logs are arriving.</source>
        <translation>La última posición es de hace %1 horas, y se esperaba una en %2. Compruebe que llegan sus registros.</translation>
    </message>
    <message>
        <source>Ice, or water with no ice data, is %1 km from the last fix. Replan now.</source>
        <translation>Hay hielo, o aguas sin datos de hielo, a %1 km de la última posición. Replanifique ahora.</translation>
    </message>
    <message>
        <source>Ice, or water with no ice data, is expected %1 km from the last fix. Replan now.</source>
        <translation>Se espera hielo, o aguas sin datos de hielo, a %1 km de la última posición. Replanifique ahora.</translation>
    </message>
    <message>
        <source>%1 is due by %2, and it is now expected there on %3.</source>
        <translation>Debe llegar a %1 antes de acabar el %2, y ahora se le espera allí el %3.</translation>
    </message>
    <message>
        <source>The last fix is %1 km from the route. Replan.</source>
        <translation>La última posición está a %1 km de la ruta. Replanifique.</translation>
    </message>
    <message>
        <source>its date is a year or more from the rest</source>
        <translation>su fecha dista un año o más de las demás</translation>
    </message>
    <message>
        <source>it is %1 km from the fix of %2, which is too far for the time between them</source>
        <translation>está a %1 km de la posición del %2, demasiado lejos para el tiempo transcurrido</translation>
    </message>
    <message>
        <source>0° 0° is what a receiver says when it has no fix</source>
        <translation>0° 0° es lo que indica un receptor cuando no tiene posición</translation>
    </message>
    <message>
        <source>Measured currents of over 1.5 m/s were left out as errors (%1 in all).</source>
        <translation>Se omitieron por erróneas las corrientes medidas de más de 1,5 m/s (%1 en total).</translation>
    </message>
    <message>
        <source>The forecast of the currents had not been issued on %1. Choose a later date, or load other currents.</source>
        <translation>El %1 aún no se había emitido el pronóstico de las corrientes. Elija una fecha posterior o cargue otras corrientes.</translation>
    </message>
    <message>
        <source>None of the currents was known on %1. They are used all the same, as typical ones.</source>
        <translation>El %1 no se conocía ninguna de las corrientes. Se usan igualmente, como típicas.</translation>
    </message>
    <message>
        <source>From %1 the ice is a loaded forecast, issued on %2, and not an observation.</source>
        <translation>Desde el %1, el hielo es un pronóstico cargado, emitido el %2, y no una observación.</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>%1 holds no planned journey. Plan it and save it first.</source>
        <translation>%1 no contiene ningún viaje planificado. Planifíquelo y guárdelo primero.</translation>
    </message>
    <message>
        <source>%1 is neither a mission nor a track. A track needs a time at every position.</source>
        <translation>%1 no es una misión ni una derrota. Una derrota necesita una hora en cada posición.</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 d</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Llega</translation>
    </message>
    <message>
        <source>In ice</source>
        <translation>En el hielo</translation>
    </message>
    <message>
        <source>To go</source>
        <translation>Faltan</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Battery left</source>
        <translation>Batería restante</translation>
    </message>
    <message>
        <source>Moves by</source>
        <translation>Se desvía</translation>
    </message>
    <message>
        <source>By %1 it should drift %2 km on a bearing of %3°, give or take %4 km.</source>
        <translation>Para el %1 debería derivar %2 km con rumbo %3°, más o menos %4 km.</translation>
    </message>
    <message>
        <source>Ice may reach it from %1, and the chance grows to %2%.</source>
        <translation>El hielo puede alcanzarlo desde el %1, y la probabilidad sube al %2%.</translation>
    </message>
    <message>
        <source>The chance that ice reaches it by then is less than 10%.</source>
        <translation>La probabilidad de que el hielo lo alcance para entonces es menor del 10%.</translation>
    </message>
    <message>
        <source>It may run ashore from %1.</source>
        <translation>Puede varar desde el %1.</translation>
    </message>
    <message>
        <source>Wind is left out, and will move a vehicle at the surface farther.</source>
        <translation>No se incluye el viento, que llevará más lejos a un vehículo en superficie.</translation>
    </message>
    <message>
        <source>The speed is now %1 km/h, as in the last %2 dives. It was taken to be %3 km/h.</source>
        <translation>La velocidad es ahora %1 km/h, como en las últimas %2 inmersiones. Se suponía de %3 km/h.</translation>
    </message>
    <message>
        <source>The log shows %1 km/h, which is too far from the mission&apos;s %2 km/h to be taken on trust. If it is right, give it as the speed.</source>
        <translation>El registro indica %1 km/h, demasiado lejos de los %2 km/h de la misión para fiarse. Si es correcto, indíquelo como velocidad.</translation>
    </message>
    <message>
        <source>Took the route that leaves on %1 and reaches %2 on %3.</source>
        <translation>Se adoptó la ruta que sale el %1 y llega a %2 el %3.</translation>
    </message>
    <message>
        <source>Took the route that leaves on %1 and ends in shelter.</source>
        <translation>Se adoptó la ruta que sale el %1 y termina al abrigo.</translation>
    </message>
    <message>
        <source>The vehicle is disabled. %1</source>
        <translation>El vehículo está averiado. %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>se desconoce</translation>
    </message>
    <message>
        <source>about %1 now and %2 in a week, with no chart since %3</source>
        <translation>unos %1 ahora y %2 en una semana, sin carta desde el %3</translation>
    </message>
    <message>
        <source>%1 now, about %2 in a week</source>
        <translation>%1 ahora, unos %2 en una semana</translation>
    </message>
    <message>
        <source>%1 h ago</source>
        <translation>hace %1 h</translation>
    </message>
    <message>
        <source>%1 days ago</source>
        <translation>hace %1 días</translation>
    </message>
    <message>
        <source>%1 km/h to %2°</source>
        <translation>%1 km/h hacia %2°</translation>
    </message>
    <message>
        <source>%1% below the reserve on arrival</source>
        <translation>%1% bajo la reserva al llegar</translation>
    </message>
    <message>
        <source>%1% above the reserve on arrival</source>
        <translation>%1% sobre la reserva al llegar</translation>
    </message>
    <message>
        <source>%1% left</source>
        <translation>queda el %1%</translation>
    </message>
    <message>
        <source>Last fix</source>
        <translation>Última posición</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>%1 days ahead, %2 km off track</source>
        <translation>%1 días de adelanto, a %2 km de la ruta</translation>
    </message>
    <message>
        <source>%1 days behind, %2 km off track</source>
        <translation>%1 días de retraso, a %2 km de la ruta</translation>
    </message>
    <message>
        <source>Next stop</source>
        <translation>Siguiente parada</translation>
    </message>
    <message>
        <source>%1, %2 km away</source>
        <translation>%1, a %2 km</translation>
    </message>
    <message>
        <source>To ice</source>
        <translation>Al hielo</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>%1; empty on %2</source>
        <translation>%1; se agota el %2</translation>
    </message>
    <message>
        <source>Turn back</source>
        <translation>Regresar</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>hasta el %1</translation>
    </message>
    <message>
        <source>no date found</source>
        <translation>no se halló fecha</translation>
    </message>
    <message>
        <source>unknown, with no refuge marked</source>
        <translation>se desconoce, sin refugio marcado</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>se desconoce</translation>
    </message>
    <message>
        <source>%1% a day</source>
        <translation>%1% al día</translation>
    </message>
    <message>
        <source>%1 Ah a day</source>
        <translation>%1 Ah al día</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation>%1 km/h</translation>
    </message>
    <message>
        <source>%1 km/h over ground</source>
        <translation>%1 km/h sobre el fondo</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>as loaded</source>
        <translation>la cargada</translation>
    </message>
    <message>
        <source>--passes needs a whole number from 1 to %1, or most, not &quot;%2&quot;.</source>
        <translation>--passes necesita un número entero de 1 a %1, o most, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The coast has not loaded yet. Choose the place again in a moment.</source>
        <translation>La costa aún no se ha cargado. Vuelva a elegir el lugar en un momento.</translation>
    </message>
    <message>
        <source>%1 points have a smaller arrival radius, down to %2 m, to keep off land and ice.</source>
        <translation>%1 puntos tienen un radio de llegada menor, de hasta %2 m, para no acercarse a tierra ni al hielo.</translation>
    </message>
    <message>
        <source>Near %1 the vehicle may come up to %2 km inside the stand-off of %3 km from land, arrival radius included. Watch it there, or add a stop that keeps it farther out.</source>
        <translation>Cerca de %1 el vehículo puede entrar hasta %2 km en el resguardo de %3 km de tierra, contando el radio de llegada. Vigílelo allí, o añada una parada que lo aleje.</translation>
    </message>
    <message>
        <source>Near %1 the vehicle may come inside the ice margin of %2 km by its arrival radius. Plan with a wider margin to avoid that.</source>
        <translation>Cerca de %1 el vehículo puede entrar en el margen de hielo de %2 km por su radio de llegada. Planifique con un margen mayor para evitarlo.</translation>
    </message>
    <message>
        <source>The current is too strong for it.</source>
        <translation>La corriente es demasiado fuerte para él.</translation>
    </message>
    <message>
        <source>It comes inside the stand-off from land.</source>
        <translation>Entra en el resguardo de tierra.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>From %1, no time was found at which to leave for %2 and be there by %3.</source>
        <translation>Desde %1 no se halló ningún momento para salir hacia %2 y llegar el %3 a más tardar.</translation>
    </message>
    <message>
        <source>%1 days in hand</source>
        <translation>%1 días de margen</translation>
    </message>
    <message>
        <source>%1 days short</source>
        <translation>faltan %1 días</translation>
    </message>
    <message>
        <source>Leave %1 by %2 to be at %3 by %4: %5. %6</source>
        <translation>Salga de %1 a más tardar el %2 para estar en %3 el %4: %5. %6</translation>
    </message>
    <message>
        <source>At %1% less speed, leave by %2: %3.</source>
        <translation>Con un %1% menos de velocidad, salga a más tardar el %2: %3.</translation>
    </message>
    <message>
        <source>At %1% less speed it cannot.</source>
        <translation>Con un %1% menos de velocidad no puede.</translation>
    </message>
    <message>
        <source>%1 is taken to mean the nearest usable water, %2 km away at %3.</source>
        <translation>Por %1 se entiende el agua utilizable más cercana, a %2 km, en %3.</translation>
    </message>
    <message>
        <source>%1 Upload %2 under the name targets, and send &quot;target %3&quot; in pdoscmds.bat. Check that the next dive steers for %3.</source>
        <translation>%1 Suba %2 con el nombre targets y envíe &quot;target %3&quot; en pdoscmds.bat. Compruebe que la siguiente inmersión se dirige a %3.</translation>
    </message>
    <message>
        <source>Now.</source>
        <translation>Ahora.</translation>
    </message>
    <message>
        <source>On %1, release it from %2.</source>
        <translation>El %1, libérelo de %2.</translation>
    </message>
    <message>
        <source>When it holds at %1.</source>
        <translation>Cuando espere en %1.</translation>
    </message>
    <message>
        <source>The section loops until it is told to stop. On the last leg of pass %1, send &quot;target %2&quot;. Check that it reaches %3.</source>
        <translation>La sección se repite hasta que se le ordene parar. En el último tramo de la pasada %1, envíe &quot;target %2&quot;. Compruebe que llega a %3.</translation>
    </message>
    <message>
        <source>%1 Send &quot;target %2&quot;. Check that the next dive steers for %2.</source>
        <translation>%1 Envíe &quot;target %2&quot;. Compruebe que la siguiente inmersión se dirige a %2.</translation>
    </message>
    <message>
        <source>SECTION. It loops until it is told to stop, on the last leg of pass %1 to %2.</source>
        <translation>SECCIÓN. Se repite hasta que se le ordene parar, en el último tramo de la pasada %1 hacia %2.</translation>
    </message>
    <message>
        <source>HOLD at %1. Release on %2.</source>
        <translation>ESPERA en %1. Liberar el %2.</translation>
    </message>
    <message>
        <source>It ends at %1.</source>
        <translation>Termina en %1.</translation>
    </message>
    <message>
        <source>The mission then ends.</source>
        <translation>Entonces termina la misión.</translation>
    </message>
    <message>
        <source>It is the last list.</source>
        <translation>Es la última lista.</translation>
    </message>
    <message>
        <source>Upload %1 under the name %2, or that of the list which the mission reads, and have the files read again. Check that the next waypoint is %3, at %4 %5. %6 %7</source>
        <translation>Suba %1 con el nombre %2, o el de la lista que lee la misión, y haga que se relean los archivos. Compruebe que el siguiente punto es %3, en %4 %5. %6 %7</translation>
    </message>
    <message>
        <source>%1, due on %2</source>
        <translation>%1, previsto para el %2</translation>
    </message>
    <message>
        <source>No checked way leads to a refuge from %1. Those escapes lead away from ice and land.</source>
        <translation>Ningún camino comprobado lleva a un refugio desde %1. Esos escapes se alejan del hielo y de tierra.</translation>
    </message>
    <message>
        <source>These lists lie in the same folder, but are not part of this route: %1. Do not send them to the vehicle with the others.</source>
        <translation>Estas listas están en la misma carpeta, pero no forman parte de esta ruta: %1. No las envíe al vehículo con las demás.</translation>
    </message>
    <message>
        <source>Points were added to long legs, whose great circles would not be safe.</source>
        <translation>Se añadieron puntos a los tramos largos, cuyas ortodrómicas no serían seguras.</translation>
    </message>
    <message>
        <source>A Slocum navigates in UTM, which ends at 84°N and 80°S, and the route reaches %1. Ask its makers before you fly there.</source>
        <translation>Un Slocum navega en UTM, que termina en 84°N y 80°S, y la ruta llega a %1. Consulte al fabricante antes de navegar allí.</translation>
    </message>
    <message>
        <source>A Slocum&apos;s list cannot hold the targets&apos; own radii, escapes, loops, timeouts or finish lines.</source>
        <translation>Una lista de Slocum no puede contener los radios, escapes, bucles, plazos ni líneas de meta de los objetivos.</translation>
    </message>
    <message>
        <source>The section to %1 cannot be done by %2: it ends on %3. Fly fewer passes, or move the date.</source>
        <translation>La sección hasta %1 no puede completarse para el %2: termina el %3. Haga menos pasadas o cambie la fecha.</translation>
    </message>
    <message>
        <source>The section to %1 begins there too. Give it another stop to begin at.</source>
        <translation>La sección hasta %1 también empieza allí. Dele otra parada en la que empezar.</translation>
    </message>
    <message>
        <source>The section to %1 is blocked on pass %2, and is cut short. %3</source>
        <translation>La sección hasta %1 queda bloqueada en la pasada %2, y se acorta. %3</translation>
    </message>
    <message>
        <source>miss a date</source>
        <translation>incumpliría una fecha</translation>
    </message>
    <message>
        <source>go into the battery&apos;s reserve</source>
        <translation>consumiría la reserva de la batería</translation>
    </message>
    <message>
        <source>meet too strong a current</source>
        <translation>encontraría una corriente demasiado fuerte</translation>
    </message>
    <message>
        <source>outlast the ice data</source>
        <translation>duraría más que los datos de hielo</translation>
    </message>
    <message>
        <source>pass the limits on a journey&apos;s length</source>
        <translation>superaría los límites de duración de una travesía</translation>
    </message>
    <message>
        <source>risk the ice</source>
        <translation>se expondría al hielo</translation>
    </message>
    <message>
        <source>The section to %1 is flown %2 times. Once more would %3.</source>
        <translation>La sección hasta %1 se recorre %2 veces. Con una más %3.</translation>
    </message>
    <message>
        <source>It %1, first at %2 on %3.</source>
        <translation>La línea %1, por primera vez en %2 el %3.</translation>
    </message>
    <message>
        <source>The section from %1 to %2 is blocked on pass %3. %4</source>
        <translation>La sección de %1 a %2 queda bloqueada en la pasada %3. %4</translation>
    </message>
    <message>
        <source>Its first %1 km, as far as %2, can be flown as asked.</source>
        <translation>Sus primeros %1 km, hasta %2, pueden recorrerse como se pidió.</translation>
    </message>
    <message>
        <source>The whole line can be flown %1 times.</source>
        <translation>La línea entera puede recorrerse %1 veces.</translation>
    </message>
    <message>
        <source>It is open for every pass from about %1: give that as the earliest date at %2.</source>
        <translation>Está abierta para todas las pasadas desde el %1, aproximadamente: indíquelo como fecha más temprana en %2.</translation>
    </message>
    <message>
        <source>Move its ends, or let the leg leave its line.</source>
        <translation>Mueva sus extremos, o deje que el tramo se aparte de su línea.</translation>
    </message>
    <message>
        <source>It goes about %1 km farther so as to wait at %2. Ice came too near that in %3 of %4 past years, against %5 at the nearest place to wait.</source>
        <translation>Recorre unos %1 km más para esperar en %2. El hielo se acercó demasiado allí en %3 de %4 años pasados, frente a %5 en el lugar de espera más cercano.</translation>
    </message>
    <message>
        <source>The draw is now %1 W, as the log shows. It was taken to be %2 W.</source>
        <translation>El consumo es ahora de %1 W, según el registro. Se suponía de %2 W.</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2 veces)</translation>
    </message>
    <message>
        <source>Past the vehicle&apos;s endurance: the battery runs out on %1. The journey needs %2 kWh and has %3 kWh. Shorten it, or try another date or vehicle.</source>
        <translation>Supera la autonomía del vehículo: la batería se agota el %1. La travesía necesita %2 kWh y tiene %3 kWh. Acórtela, o pruebe otra fecha u otro vehículo.</translation>
    </message>
    <message>
        <source>Section from %1 to %2: %3 passes, %4 km on the line (%5 days)</source>
        <translation>Sección de %1 a %2: %3 pasadas, %4 km sobre la línea (%5 días)</translation>
    </message>
    <message>
        <source>The section to %1 must have from 1 to %2 passes.</source>
        <translation>La sección hasta %1 debe tener de 1 a %2 pasadas.</translation>
    </message>
    <message>
        <source>The section to %1 ties it to the stop before, so the stops cannot be put in the best order. Order them before making the section.</source>
        <translation>La sección hasta %1 la une a la parada anterior, así que las paradas no pueden ponerse en el mejor orden. Ordénelas antes de crear la sección.</translation>
    </message>
    <message>
        <source>The paper&apos;s method has no section, time on station or dates for a stop. Clear those of %1, or use the timed method.</source>
        <translation>El método del artículo no admite secciones, tiempo en estación ni fechas en una parada. Borre los de %1, o use el método temporizado.</translation>
    </message>
    <message>
        <source>The speed must lie between %1 km/h and %2 km/h.</source>
        <translation>La velocidad debe estar entre %1 km/h y %2 km/h.</translation>
    </message>
    <message>
        <source>Built in, and good to a few km</source>
        <translation>Incluida, y precisa a unos pocos km</translation>
    </message>
    <message>
        <source>No way was found from %1 to open water in which the vehicle could stay. Check the position, or raise the ice limit.</source>
        <translation>No se halló camino de %1 a aguas libres en las que el vehículo pudiera quedarse. Revise la posición, o suba el límite de hielo.</translation>
    </message>
    <message>
        <source>%1 is in a cell closed by ice %2 (at least %3% ice). Try another date or place, or a higher ice limit.</source>
        <translation>%1 está en una celda cerrada por el hielo %2 (al menos un %3% de hielo). Pruebe otra fecha u otro lugar, o un límite de hielo mayor.</translation>
    </message>
    <message>
        <source>%1 It is next open on %2: leave later, move it, or raise the ice limit.</source>
        <translation>%1 Vuelve a abrirse el %2: salga más tarde, muévalo o suba el límite de hielo.</translation>
    </message>
    <message>
        <source>%1 Move it, or raise the ice limit.</source>
        <translation>%1 Muévalo, o suba el límite de hielo.</translation>
    </message>
    <message>
        <source>Ice cuts %1 off from %2 whenever it is open (first on %3), up to the limit of %4 months. Try another year, a higher speed or ice limit, or a place farther from the ice.</source>
        <translation>El hielo aísla %1 de %2 siempre que está abierto (por primera vez el %3), hasta el límite de %4 meses. Pruebe otro año, más velocidad, un límite de hielo mayor o un lugar más alejado del hielo.</translation>
    </message>
    <message>
        <source>Ice and the current together close every way. With no ice the vehicle would arrive on %1. Raise the speed or the ice limit, move a place, or try another date.</source>
        <translation>El hielo y la corriente cierran juntos todos los caminos. Sin hielo el vehículo llegaría el %1. Suba la velocidad o el límite de hielo, mueva un lugar o pruebe otra fecha.</translation>
    </message>
    <message>
        <source>Built-in coast: good to a few km, with no small rocks or recent ice fronts.</source>
        <translation>Costa incluida: precisa a unos pocos km, sin rocas pequeñas ni frentes de hielo recientes.</translation>
    </message>
    <message>
        <source>The makers of this ice data call values under %1% unreliable, and the ice limit is %2%. Water shown as open may hold up to %1% ice.</source>
        <translation>Los autores de estos datos de hielo consideran poco fiables los valores inferiores al %1%, y el límite de hielo es del %2%. El agua que figura como libre puede tener hasta un %1% de hielo.</translation>
    </message>
    <message>
        <source>ice above the limit</source>
        <translation>hielo por encima del límite</translation>
    </message>
    <message>
        <source>spends %1 days in ice above the limit</source>
        <translation>pasa %1 días en hielo por encima del límite</translation>
    </message>
    <message>
        <source>spends %1 days where ice above the limit is expected</source>
        <translation>pasa %1 días donde se espera hielo por encima del límite</translation>
    </message>
    <message>
        <source>No chart covers %2, but ice above the limit is expected at %1 then. %3 If the vehicle is there already, plan on the forecast to find it a way out.</source>
        <translation>Ninguna carta cubre el %2, pero entonces se espera hielo por encima del límite en %1. %3 Si el vehículo ya está allí, planifique con el pronóstico para buscarle una salida.</translation>
    </message>
    <message>
        <source>Start elsewhere, or raise the ice limit.</source>
        <translation>Empiece en otro lugar, o suba el límite de hielo.</translation>
    </message>
    <message>
        <source>No chart of the next two years shows it open. Start elsewhere, or raise the ice limit.</source>
        <translation>Ninguna carta de los dos años siguientes lo muestra abierto. Empiece en otro lugar, o suba el límite de hielo.</translation>
    </message>
    <message>
        <source>Ice limit (φ)</source>
        <translation>Límite de hielo (φ)</translation>
    </message>
    <message>
        <source>The least distance from ice above the limit, except close to a stop that lies inside it</source>
        <translation>La distancia mínima al hielo por encima del límite, salvo junto a una parada que quede dentro de ella</translation>
    </message>
    <message>
        <source>Risk level (ψ)</source>
        <translation>Riesgo (ψ)</translation>
    </message>
    <message>
        <source>No safer water was found near %1. In trouble there, the vehicle will go to that target and stay.</source>
        <translation>No se halló agua más segura cerca de %1. Con problemas allí, el vehículo irá a ese objetivo y se quedará.</translation>
    </message>
    <message>
        <source>The model that made %1 stamps each mean at its end, so each is taken for the days before.</source>
        <translation>El modelo que generó %1 fecha cada media al final, así que cada una se toma por los días anteriores.</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>forecast from %1</source>
        <translation>pronóstico desde el %1</translation>
    </message>
    <message>
        <source>A visit is for stop %1. It must be for one after the start, which is stop 0.</source>
        <translation>Una visita es para la parada %1. Debe ser para una posterior a la salida, que es la parada 0.</translation>
    </message>
    <message>
        <source>Name at least one log.</source>
        <translation>Indique al menos un registro.</translation>
    </message>
    <message>
        <source>The fix of %1 was set aside: %2.</source>
        <translation>La posición del %1 se descartó: %2.</translation>
    </message>
    <message>
        <source>The speed is over ground, since the logs give no currents.</source>
        <translation>La velocidad es sobre el fondo, ya que los registros no dan corrientes.</translation>
    </message>
    <message>
        <source>A latitude or a longitude is missing.</source>
        <translation>Falta una latitud o una longitud.</translation>
    </message>
    <message>
        <source>O is west in Spanish but east in German</source>
        <translation>O es oeste en español, pero este en alemán</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; does not show which number is the year. Write it like 2015-02-01.</source>
        <translation>La fecha &quot;%1&quot; no muestra qué número es el año. Escríbala como 2015-02-01.</translation>
    </message>
    <message>
        <source>Download, copy or export it again.</source>
        <translation>Descárguelo, cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB, the limit for this kind of file. Cut it down to the part that is needed.</source>
        <translation>%1 supera los %2 MB, el límite para este tipo de archivo. Redúzcalo a la parte necesaria.</translation>
    </message>
    <message>
        <source>Cannot use %1: %2.</source>
        <translation>No se puede usar %1: %2.</translation>
    </message>
    <message>
        <source>Cannot use %1: %2. %3</source>
        <translation>No se puede usar %1: %2. %3</translation>
    </message>
    <message>
        <source>its first message is damaged, or of a kind that GDAL cannot read (%1)</source>
        <translation>su primer mensaje está dañado, o es de un tipo que GDAL no puede leer (%1)</translation>
    </message>
    <message>
        <source>its map %1 is cut short or cannot be unpacked</source>
        <translation>su mapa %1 está truncado o no se puede descomprimir</translation>
    </message>
    <message>
        <source>Map %1 in %2 is on another grid than its first. Put each grid&apos;s maps in a file of their own.</source>
        <translation>El mapa %1 de %2 está en otra malla que el primero. Ponga los mapas de cada malla en un archivo propio.</translation>
    </message>
    <message>
        <source>%1 lacks its .shx file. A shapefile comes as .shp, .shx, .dbf and .prj: keep them together.</source>
        <translation>A %1 le falta su archivo .shx. Un shapefile consta de .shp, .shx, .dbf y .prj: manténgalos juntos.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of 200 MB or 10,000 parts. Unpack it, and give only the part that is needed.</source>
        <translation>%1 descomprimido supera el límite de 200 MB o 10.000 partes. Descomprímalo y dé solo la parte necesaria.</translation>
    </message>
    <message>
        <source>NSIDC Sea Ice Index, 25 km</source>
        <translation>Índice de hielo marino del NSIDC, 25 km</translation>
    </message>
    <message>
        <source>Bremen AMSR2, 6.25 km</source>
        <translation>AMSR2 de Bremen, 6,25 km</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a product that can be downloaded. Use one of: %2.</source>
        <translation>&quot;%1&quot; no es un producto que se pueda descargar. Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>%1 has no monthly charts. Ask for daily ones.</source>
        <translation>%1 no tiene cartas mensuales. Pida las diarias.</translation>
    </message>
    <message>
        <source>The server has none of the charts that it should have, such as %1. They may have been renamed or moved. Check the address and look for a newer Polynya, or fetch them with a browser and open their folder.</source>
        <translation>El servidor no tiene ninguna de las cartas que debería tener, como %1. Puede que hayan cambiado de nombre o de lugar. Compruebe la dirección y busque un Polynya más reciente, o descárguelas con un navegador y abra su carpeta.</translation>
    </message>
    <message>
        <source>The valid range of %1 in %2 leaves out ordinary values, so it is ignored.</source>
        <translation>El rango válido de %1 en %2 excluye valores normales, así que se ignora.</translation>
    </message>
    <message>
        <source>The lead times in %1, %2, are not in days or hours, and it lists no dates for them. Give them such units in the file.</source>
        <translation>Los plazos de %1, %2, no están en días ni en horas, y no indica fechas para ellos. Deles esas unidades en el archivo.</translation>
    </message>
    <message>
        <source>The x and y in %1 have no units, and by their size are taken for km.</source>
        <translation>Las x e y de %1 no tienen unidades, y por su tamaño se toman como km.</translation>
    </message>
    <message>
        <source>%1 in %2 has x and y, but no projection that is understood. Give one (--ice-projection, --current-projection or --depth-projection), such as EPSG:3412 for NSIDC&apos;s southern grid, EPSG:3411 for its northern one or EPSG:4326 for degrees.</source>
        <translation>%1 en %2 tiene x e y, pero ninguna proyección conocida. Indique una (--ice-projection, --current-projection o --depth-projection), como EPSG:3412 para la malla sur del NSIDC, EPSG:3411 para la norte o EPSG:4326 para grados.</translation>
    </message>
    <message>
        <source>The times in %1 (&quot;%2&quot;, calendar &quot;%3&quot;) cannot be read as dates. They need units like &quot;days since 2000-01-01&quot;, or values like 20150201.</source>
        <translation>Los tiempos de %1 (&quot;%2&quot;, calendario &quot;%3&quot;) no se pueden leer como fechas. Necesitan unidades como &quot;days since 2000-01-01&quot;, o valores como 20150201.</translation>
    </message>
    <message>
        <source>%1 names no projection. Give one (--ice-projection or --depth-projection), such as EPSG:4326 for latitude and longitude.</source>
        <translation>%1 no indica ninguna proyección. Indique una (--ice-projection o --depth-projection), como EPSG:4326 para latitud y longitud.</translation>
    </message>
    <message>
        <source>%1 is nested more than %2 deep, or has more than %3 keys in one object. Save just the part that is needed.</source>
        <translation>%1 tiene más de %2 niveles de anidamiento, o más de %3 claves en un objeto. Guarde solo la parte necesaria.</translation>
    </message>
    <message>
        <source>It seems to be cut short: copy or export it again.</source>
        <translation>Parece truncado: cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>Mend that in a text editor, or export it again.</source>
        <translation>Corríjalo en un editor de texto, o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>it is a Slocum&apos;s binary data</source>
        <translation>son datos binarios de un Slocum</translation>
    </message>
    <message>
        <source>Decode it to a table first, with dbd2asc or dbdreader.</source>
        <translation>Conviértalo antes en una tabla, con dbd2asc o dbdreader.</translation>
    </message>
    <message>
        <source>%1 in %2 has units &quot;%3&quot;, not a speed like m s-1. Give its units (--current-units).</source>
        <translation>%1 en %2 tiene las unidades &quot;%3&quot;, y no una velocidad como m s-1. Indique sus unidades (--current-units).</translation>
    </message>
    <message>
        <source>%1 has no eastward or northward current, such as uo and vo; ice drift and wind are not taken for it. It has: %2. If two of those are the current&apos;s parts, name them (--current-variables).</source>
        <translation>%1 no tiene corriente hacia el este ni hacia el norte, como uo y vo; la deriva del hielo y el viento no se toman por ella. Tiene: %2. Si dos de ellas son las componentes de la corriente, indíquelas (--current-variables).</translation>
    </message>
    <message>
        <source>%1 in %2 is called zonal, but lies on a model&apos;s own grid, so it is taken to run along that grid.</source>
        <translation>%1 en %2 se llama zonal, pero está en la malla propia de un modelo, así que se supone que sigue esa malla.</translation>
    </message>
    <message>
        <source>%1 in %2 is called zonal, so it is taken to point east, though its grid&apos;s rows do not.</source>
        <translation>%1 en %2 se llama zonal, así que se supone que apunta al este, aunque las filas de su malla no lo hagan.</translation>
    </message>
    <message>
        <source>it is not a NetCDF, Zarr or GRIB file</source>
        <translation>no es un archivo NetCDF, Zarr ni GRIB</translation>
    </message>
    <message>
        <source>it is not NetCDF, GeoTIFF, GRIB, Zarr, a SIGRID-3 shapefile or an NSIDC .bin ice chart</source>
        <translation>no es NetCDF, GeoTIFF, GRIB, Zarr, un shapefile SIGRID-3 ni una carta de hielo .bin del NSIDC</translation>
    </message>
    <message>
        <source>%1 has no date: it has no time axis, and its name holds none like 20150201 or 201502. Give its date (--ice-date).</source>
        <translation>%1 no tiene fecha: no tiene eje de tiempo, y su nombre no contiene ninguna como 20150201 o 201502. Indique su fecha (--ice-date).</translation>
    </message>
    <message>
        <source>%1 It was left out, so its date is a gap.</source>
        <translation>%1 Se omitió, así que su fecha es un hueco.</translation>
    </message>
    <message>
        <source>These cannot be read either, and their dates are gaps too: %1.</source>
        <translation>Estos tampoco se pueden leer, y sus fechas también son huecos: %1.</translation>
    </message>
    <message>
        <source>No chart</source>
        <translation>Ninguna carta</translation>
    </message>
    <message>
        <source>%1 charts, %2 to %3</source>
        <translation>%1 cartas, de %2 a %3</translation>
    </message>
    <message>
        <source>Ice service: %1</source>
        <translation>Servicio de hielo: %1</translation>
    </message>
    <message>
        <source>Whole pole: %1</source>
        <translation>Todo el polo: %1</translation>
    </message>
    <message>
        <source>Regional: %1</source>
        <translation>Regional: %1</translation>
    </message>
    <message>
        <source>it has no ice data, such as a sea_ice_area_fraction variable or a SIGRID-3 field CT. If the ice has another name, give it with --ice-variable</source>
        <translation>no tiene datos de hielo, como una variable sea_ice_area_fraction o un campo CT de SIGRID-3. Si el hielo tiene otro nombre, indíquelo con --ice-variable</translation>
    </message>
    <message>
        <source>The dates in %1, such as %2, are taken to have the month first, as the US National Ice Center writes them. If they do not, put (dd/mm/yyyy) after their heading.</source>
        <translation>Se supone que las fechas de %1, como %2, llevan el mes primero, como las escribe el National Ice Center de EE. UU. Si no es así, ponga (dd/mm/yyyy) tras su encabezado.</translation>
    </message>
    <message>
        <source>Put those four headings over its columns.</source>
        <translation>Ponga esos cuatro encabezados sobre sus columnas.</translation>
    </message>
    <message>
        <source>it is not a GeoTIFF, JPEG 2000, PNG or JPEG image</source>
        <translation>no es una imagen GeoTIFF, JPEG 2000, PNG ni JPEG</translation>
    </message>
    <message>
        <source>it does not say where on the map it lies</source>
        <translation>no indica en qué lugar del mapa está</translation>
    </message>
    <message>
        <source>Export it as a GeoTIFF with its projection.</source>
        <translation>Expórtela como GeoTIFF con su proyección.</translation>
    </message>
    <message>
        <source>%1 is an ice chart, and all of it is kept out of, open water too. Open it as ice instead.</source>
        <translation>%1 es una carta de hielo, y se evita entera, incluidas las aguas libres. Ábrala como hielo.</translation>
    </message>
    <message>
        <source>%1 has only values from 0 to 255, and may not be a seabed at all. It may be a shaded picture: load the depths themselves.</source>
        <translation>%1 solo tiene valores de 0 a 255, y puede que no sea un fondo marino. Quizá sea una imagen sombreada: cargue las profundidades mismas.</translation>
    </message>
    <message>
        <source>it is an ice chart that reaches across the equator</source>
        <translation>es una carta de hielo que cruza el ecuador</translation>
    </message>
    <message>
        <source>Polygons of %1 that state no concentration are closed (%2 in all).</source>
        <translation>Los polígonos de %1 que no indican concentración quedan cerrados (%2 en total).</translation>
    </message>
    <message>
        <source>Open water and bergy water on an ice service&apos;s chart may hold up to a tenth of ice, and count as 10%. Raise the ice limit to 10% to cross them.</source>
        <translation>Las aguas libres y las aguas con témpanos de la carta de un servicio de hielo pueden tener hasta un décimo de hielo, y cuentan como 10%. Suba el límite de hielo al 10% para cruzarlas.</translation>
    </message>
    <message>
        <source>%1 is an ice chart with no date like 20150201 in its name. Give its date (--ice-date), or rename it.</source>
        <translation>%1 es una carta de hielo sin una fecha como 20150201 en su nombre. Indique su fecha (--ice-date), o cámbiele el nombre.</translation>
    </message>
    <message>
        <source>SIGRID-3 codes, at the top of each range</source>
        <translation>códigos SIGRID-3, en el máximo de cada intervalo</translation>
    </message>
    <message>
        <source>polygons, drawn on pixels of %1 km</source>
        <translation>polígonos, dibujados en píxeles de %1 km</translation>
    </message>
    <message>
        <source>it is not a shapefile, an archive of one, a GeoPackage or GeoJSON</source>
        <translation>no es un shapefile, un archivo comprimido con uno, un GeoPackage ni GeoJSON</translation>
    </message>
    <message>
        <source>The line has %1 points but %2 times, so it is read without them.</source>
        <translation>La línea tiene %1 puntos pero %2 horas, así que se lee sin ellas.</translation>
    </message>
    <message>
        <source>Export it in WGS 84 (EPSG:4326).</source>
        <translation>Expórtelo en WGS 84 (EPSG:4326).</translation>
    </message>
    <message>
        <source>it holds no points or lines</source>
        <translation>no contiene puntos ni líneas</translation>
    </message>
    <message>
        <source>Give polygons with --avoid, --land or --ice.</source>
        <translation>Dé los polígonos con --avoid, --land o --ice.</translation>
    </message>
    <message>
        <source>no columns of latitude and longitude were found in it</source>
        <translation>no se encontraron en él columnas de latitud y longitud</translation>
    </message>
    <message>
        <source>Head them lat and lon, or name each column with --columns, like name,lat,lon.</source>
        <translation>Titúlelas lat y lon, o nombre cada columna con --columns, como name,lat,lon.</translation>
    </message>
    <message>
        <source>Rows of %1 that are further samples at the station above them count once with it: %2 in all.</source>
        <translation>Las filas de %1 que son más muestras de la estación anterior cuentan una sola vez con ella: %2 en total.</translation>
    </message>
    <message>
        <source>Line %1 of %2 is taken for a row of totals, and was left out.</source>
        <translation>La línea %1 de %2 se toma por una fila de totales, y se omitió.</translation>
    </message>
    <message>
        <source>Line %1 of %2 is read although it begins with #. A blank after the # would make it a comment.</source>
        <translation>La línea %1 de %2 se lee aunque empieza por #. Un espacio tras el # la convertiría en comentario.</translation>
    </message>
    <message>
        <source>The path&apos;s travel times are left out, since they are not a running total for its points.</source>
        <translation>Se omiten los tiempos de viaje de la ruta, ya que no son un total acumulado para sus puntos.</translation>
    </message>
    <message>
        <source>The path&apos;s travel time is %1, in days unless PolarRoute was set otherwise. It has no dates: give a departure to time it.</source>
        <translation>El tiempo de viaje de la ruta es %1, en días salvo que PolarRoute se configurara de otro modo. No tiene fechas: indique una salida para fecharla.</translation>
    </message>
    <message>
        <source>The path&apos;s travel time is %1 days. It has no dates: give a departure to time it.</source>
        <translation>El tiempo de viaje de la ruta es de %1 días. No tiene fechas: indique una salida para fecharla.</translation>
    </message>
    <message>
        <source>Source and Destination are not used, since line %1 has something other than X or a blank under them.</source>
        <translation>No se usan Source y Destination, ya que la línea %1 tiene bajo ellas algo que no es una X ni un blanco.</translation>
    </message>
    <message>
        <source>it is a web page</source>
        <translation>es una página web</translation>
    </message>
    <message>
        <source>Download the file itself, not the page that shows it.</source>
        <translation>Descargue el archivo mismo, no la página que lo muestra.</translation>
    </message>
    <message>
        <source>Export it as one of those, or as a table.</source>
        <translation>Expórtelo en uno de esos formatos, o como tabla.</translation>
    </message>
    <message>
        <source>Unpack it, and give the file of points.</source>
        <translation>Descomprímalo y dé el archivo de puntos.</translation>
    </message>
    <message>
        <source>%1 has no line %2: it holds %3.</source>
        <translation>%1 no tiene línea %2: contiene %3.</translation>
    </message>
    <message>
        <source>%1 holds %2 lines, of which the first is used. With convert or simulate, --line N picks another.</source>
        <translation>%1 contiene %2 líneas, de las que se usa la primera. Con convert o simulate, --line N elige otra.</translation>
    </message>
    <message>
        <source>Mend or remove it.</source>
        <translation>Corríjalo o elimínelo.</translation>
    </message>
    <message>
        <source>The points of %1 are read without their times, since some have none or they are not in order.</source>
        <translation>Los puntos de %1 se leen sin sus horas, ya que algunos no tienen o no están en orden.</translation>
    </message>
    <message>
        <source>A line can be picked only from GeoJSON or PolarRoute&apos;s output, and %1 is neither.</source>
        <translation>Solo se puede elegir una línea de un GeoJSON o de la salida de PolarRoute, y %1 no es ninguno de los dos.</translation>
    </message>
    <message>
        <source>Add a point, or use it as waypoints.</source>
        <translation>Añada un punto, o úselo como puntos de paso.</translation>
    </message>
    <message>
        <source>it is cut short, with no &lt;end:waypoints&gt;</source>
        <translation>está truncado, sin &lt;end:waypoints&gt;</translation>
    </message>
    <message>
        <source>Copy it again, or add that line if all its points are there.</source>
        <translation>Cópielo de nuevo, o añada esa línea si están todos sus puntos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; seems to have minutes after its point, but is read as decimal degrees. Write 62 30.5 S or -6230.5.</source>
        <translation>&quot;%1&quot; parece tener minutos tras el punto, pero se lee como grados decimales. Escriba 62 30.5 S o -6230.5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; runs past 90°, so the positions are taken for degrees and minutes run together, in which 6430.5 is 64°30.5&apos;.</source>
        <translation>&quot;%1&quot; pasa de 90°, así que las posiciones se toman como grados y minutos juntos, donde 6430.5 es 64°30.5&apos;.</translation>
    </message>
    <message>
        <source>Its words do not match the headings one to one, so it is unclear which are the position. Part the columns by tabs or commas.</source>
        <translation>Sus palabras no se corresponden una a una con los encabezados, así que no está claro cuáles son la posición. Separe las columnas con tabuladores o comas.</translation>
    </message>
    <message>
        <source>The dates in %1, such as %2, could have the day or the month first. Write them like 2015-02-01, or put dd/mm/yyyy or mm/dd/yyyy in brackets after their heading.</source>
        <translation>Las fechas de %1, como %2, podrían llevar primero el día o el mes. Escríbalas como 2015-02-01, o ponga dd/mm/yyyy o mm/dd/yyyy entre paréntesis tras su encabezado.</translation>
    </message>
    <message>
        <source>The years in %1 have two digits. Its first date is taken for %2.</source>
        <translation>Los años de %1 tienen dos cifras. Su primera fecha se toma como %2.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of 600,000 lines or 5 million cells. Thin it, or split it.</source>
        <translation>%1 supera el límite de 600.000 líneas o 5 millones de celdas. Redúzcalo o divídalo.</translation>
    </message>
    <message>
        <source>The times under &quot;%1&quot; are taken as UTC unless they give a zone, like 12:00-03:00.</source>
        <translation>Las horas bajo &quot;%1&quot; se toman como UTC salvo que indiquen una zona, como 12:00-03:00.</translation>
    </message>
    <message>
        <source>The path-book has only the pairs from a Source (%1 of the waypoints) to a Destination (%2). For every pair, open the waypoints without those columns.</source>
        <translation>El libro de rutas solo tiene los pares de un Source (%1 de los puntos de paso) a un Destination (%2). Para todos los pares, abra los puntos de paso sin esas columnas.</translation>
    </message>
    <message>
        <source>Keep-out areas close every way until they expire. Without them the vehicle would arrive on %1. Change an area, move a place, or try another date.</source>
        <translation>Las zonas prohibidas cierran todos los caminos hasta que caduquen. Sin ellas el vehículo llegaría el %1. Cambie una zona, mueva un lugar o pruebe otra fecha.</translation>
    </message>
    <message>
        <source>%1, a forecast of %2</source>
        <translation>%1, un pronóstico del %2</translation>
    </message>
    <message>
        <source>%1, the mean of %2</source>
        <translation>%1, la media de %2</translation>
    </message>
    <message>
        <source>%1, of %2</source>
        <translation>%1, del %2</translation>
    </message>
    <message>
        <source>%1, of that day</source>
        <translation>%1, de ese día</translation>
    </message>
    <message>
        <source>%1, a day old</source>
        <translation>%1, de hace un día</translation>
    </message>
    <message>
        <source>%1, %2 days old</source>
        <translation>%1, de hace %2 días</translation>
    </message>
    <message>
        <source>The regional chart %1 rules the way only until %2. After that the plan rests on what lies beneath it.</source>
        <translation>La carta regional %1 rige el camino solo hasta el %2. Después el plan se basa en lo que hay debajo de ella.</translation>
    </message>
    <message>
        <source>runs %1 km through a keep-out area before it expires</source>
        <translation>recorre %1 km por una zona prohibida antes de que caduque</translation>
    </message>
    <message>
        <source>%1 is in a keep-out area that opens on %2. Start elsewhere, or later.</source>
        <translation>%1 está en una zona prohibida que se abre el %2. Salga de otro lugar, o más tarde.</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>Hasta el %1</translation>
    </message>
    <message>
        <source>Expired %1</source>
        <translation>Caducó el %1</translation>
    </message>
    <message>
        <source>Image with no date</source>
        <translation>Imagen sin fecha</translation>
    </message>
    <message>
        <source>Image of %1</source>
        <translation>Imagen del %1</translation>
    </message>
    <message>
        <source>Image of %1, %2 d old</source>
        <translation>Imagen del %1, de hace %2 d</translation>
    </message>
    <message>
        <source>The log shows %1 km/h over ground, which may be the current&apos;s doing, so the speed stays %2 km/h. Load currents to tell the two apart.</source>
        <translation>El registro muestra %1 km/h sobre el fondo, lo que puede deberse a la corriente, así que la velocidad sigue siendo %2 km/h. Cargue corrientes para distinguirlas.</translation>
    </message>
    <message>
        <source>If it keeps to its route, the chance of ice at the vehicle is %1% on %2. Replan, with more caution if need be.</source>
        <translation>Si sigue su ruta, la probabilidad de hielo en el vehículo es del %1% el %2. Replanifique, con más cautela si hace falta.</translation>
    </message>
    <message>
        <source>At full speed the vehicle would meet a hazard early, so it holds at %1 until %2.</source>
        <translation>A toda velocidad el vehículo encontraría un peligro antes de tiempo, así que espera en %1 hasta el %2.</translation>
    </message>
    <message>
        <source>%1 A departure on %2 would be safe.</source>
        <translation>%1 Una salida el %2 sería segura.</translation>
    </message>
    <message>
        <source>%1 No safe departure was found in the following year.</source>
        <translation>%1 No se halló ninguna salida segura en el año siguiente.</translation>
    </message>
    <message>
        <source>%1 is an input of this command (%2), so nothing was written. Choose another output name.</source>
        <translation>%1 es una entrada de esta orden (%2), así que no se escribió nada. Elija otro nombre de salida.</translation>
    </message>
    <message>
        <source>HOLD at %1.</source>
        <translation>ESPERE en %1.</translation>
    </message>
    <message>
        <source>This route needs at least %1 lists, and their numbers may not pass %2. Begin at a lower number, or allow more points or longer legs.</source>
        <translation>Esta ruta necesita al menos %1 listas, y sus números no pueden pasar de %2. Empiece por un número menor, o permita más puntos o tramos más largos.</translation>
    </message>
    <message>
        <source>Then, and no sooner, load %1.</source>
        <translation>Entonces, y no antes, cargue %1.</translation>
    </message>
    <message>
        <source>The escape from %1 to %2 was replaced. %3</source>
        <translation>Se sustituyó el escape de %1 a %2. %3</translation>
    </message>
    <message>
        <source>%1 was not written. %2 Change the route, its dates or the vehicle, and export again.</source>
        <translation>No se escribió %1. %2 Cambie la ruta, sus fechas o el vehículo, y exporte de nuevo.</translation>
    </message>
    <message>
        <source>FOR TRAINING ONLY: do not upload. Each file is named %1NAME.txt, which no vehicle loads.</source>
        <translation>SOLO PARA ENTRENAMIENTO: no lo cargue en el vehículo. Cada archivo se llama %1NOMBRE.txt, que ningún vehículo carga.</translation>
    </message>
    <message>
        <source>%1 was not written: the route rests on practice ice, which is not for navigation. Load observed ice, or ask for training files (--training).</source>
        <translation>No se escribió %1: la ruta se basa en hielo de práctica, que no sirve para navegar. Cargue hielo observado, o pida archivos de entrenamiento (--training).</translation>
    </message>
    <message>
        <source>At full speed the vehicle would meet a hazard on %1, and no hold avoids it.</source>
        <translation>A toda velocidad el vehículo encontraría un peligro el %1, y ninguna espera lo evita.</translation>
    </message>
    <message>
        <source>No safe legs were found along the rest of it.</source>
        <translation>No se hallaron tramos seguros para el resto.</translation>
    </message>
    <message>
        <source>The files go only as far as the route is safe: to %1, on %2, where the vehicle holds. Plan again before then. Beyond it: %3</source>
        <translation>Los archivos llegan solo hasta donde la ruta es segura: hasta %1, el %2, donde el vehículo espera. Planifique de nuevo antes. Más allá: %3</translation>
    </message>
    <message>
        <source>It stays at %1 until it is told to go on. The next upload or command is due on %2. That water is safe only until %3.</source>
        <translation>Permanece en %1 hasta que se le ordene seguir. La próxima carga u orden vence el %2. Esas aguas solo son seguras hasta el %3.</translation>
    </message>
    <message>
        <source>It stays at %1 until it is told to go on. The next upload or command is due on %2. That water is expected to stay safe for at least %3 days more.</source>
        <translation>Permanece en %1 hasta que se le ordene seguir. La próxima carga u orden vence el %2. Se prevé que esas aguas sigan siendo seguras al menos %3 días más.</translation>
    </message>
    <message>
        <source>The next upload or command is due on %1.</source>
        <translation>La próxima carga u orden vence el %1.</translation>
    </message>
    <message>
        <source>%1 That is at the vehicle&apos;s own speed, which cannot keep the line&apos;s times.</source>
        <translation>%1 Eso es a la velocidad propia del vehículo, que no puede cumplir los tiempos de la línea.</translation>
    </message>
    <message>
        <source>The route ends outside the hazard, since no way leads on from there. %1</source>
        <translation>La ruta termina fuera del peligro, pues desde allí no hay paso. %1</translation>
    </message>
    <message>
        <source>%1 can be reached on %2, but must then stay safe for %3 days, and a vehicle that waits there %4, from %5. Move the goal, try another date, or load later charts.</source>
        <translation>%1 puede alcanzarse el %2, pero debe seguir siendo seguro durante %3 días, y un vehículo que espere allí %4, desde el %5. Mueva el destino, pruebe otra fecha o cargue cartas posteriores.</translation>
    </message>
    <message>
        <source>The active route ends at %1, short of %2.</source>
        <translation>La ruta activa termina en %1, antes de llegar a %2.</translation>
    </message>
    <message>
        <source>Not safe to fly: at %1 km/h the vehicle cannot make way along the route beyond %2, on %3.</source>
        <translation>No es seguro navegarlo: a %1 km/h el vehículo no puede avanzar por la ruta más allá de %2, el %3.</translation>
    </message>
    <message>
        <source>The fix of %1 is dated before the journey leaves on %2. Check its date.</source>
        <translation>La posición del %1 es anterior a la salida del viaje, el %2. Compruebe su fecha.</translation>
    </message>
    <message>
        <source>The fix at %1 on %2 is %3 km from the position of %4, and the vehicle could have made at most %5 km. Check its signs and its date.</source>
        <translation>La posición en %1 del %2 está a %3 km de la posición del %4, y el vehículo pudo recorrer como mucho %5 km. Compruebe sus signos y su fecha.</translation>
    </message>
    <message>
        <source>Stops missed: %1.</source>
        <translation>Paradas omitidas: %1.</translation>
    </message>
    <message>
        <source>The vehicle has stalled: in the last two days it made %1% of the planned distance. Check that it is diving and has a waypoint ahead.</source>
        <translation>El vehículo no avanza: en los dos últimos días recorrió el %1% de la distancia prevista. Compruebe que se sumerge y que tiene un punto de ruta por delante.</translation>
    </message>
    <message>
        <source>The vehicle is slow: it makes %1 km/h, and the active route assumes %2 km/h.</source>
        <translation>El vehículo va lento: hace %1 km/h, y la ruta activa supone %2 km/h.</translation>
    </message>
    <message>
        <source>The vehicle is slow: in the last two days it made %1% of the planned distance.</source>
        <translation>El vehículo va lento: en los dos últimos días recorrió el %1% de la distancia prevista.</translation>
    </message>
    <message>
        <source>Active route: %1</source>
        <translation>Ruta activa: %1</translation>
    </message>
    <message>
        <source>safe</source>
        <translation>segura</translation>
    </message>
    <message>
        <source>NOT SAFE</source>
        <translation>NO SEGURA</translation>
    </message>
    <message>
        <source>%1, arrives %2</source>
        <translation>%1, llega el %2</translation>
    </message>
    <message>
        <source>%1, does not arrive</source>
        <translation>%1, no llega</translation>
    </message>
    <message>
        <source>No fix shows the visit to %1, but there was time for it, so it is taken as done. If it is not, name stop %2 as the next.</source>
        <translation>Ninguna posición muestra la visita a %1, pero hubo tiempo para ella, así que se da por hecha. Si no es así, indique la parada %2 como la siguiente.</translation>
    </message>
    <message>
        <source>The vehicle has gone past %1 without reaching it, so that stop is skipped. To send it back, name stop %2 as the next.</source>
        <translation>El vehículo ha dejado atrás %1 sin alcanzarlo, así que esa parada se omite. Para hacerlo volver, indique la parada %2 como la siguiente.</translation>
    </message>
    <message>
        <source>The vehicle has left %1 with %2 days of its stay not served, so that stop is skipped. To send it back, name stop %3 as the next.</source>
        <translation>El vehículo ha salido de %1 con %2 días de estancia sin cumplir, así que esa parada se omite. Para hacerlo volver, indique la parada %3 como la siguiente.</translation>
    </message>
    <message>
        <source>Its shallowest water is %1 m.</source>
        <translation>Su menor profundidad es de %1 m.</translation>
    </message>
    <message>
        <source>On %1 the route enters water where the chart %2, of %3, shows %4% ice. Only coarser data or the forecast says that it has gone: get a new chart first.</source>
        <translation>El %1 la ruta entra en aguas donde la carta %2, del %3, muestra un %4% de hielo. Solo datos más gruesos o el pronóstico indican que ya no está: consiga antes una carta nueva.</translation>
    </message>
    <message>
        <source>On %1 the chart has no data at %2. The ice there is taken from the charts of the week before.</source>
        <translation>El %1 la carta no tiene datos en %2. Allí el hielo se toma de las cartas de la semana anterior.</translation>
    </message>
    <message>
        <source>No iceberg report is from this journey&apos;s dates or the %1 days before. Load a list from its dates.</source>
        <translation>Ningún informe de icebergs es de las fechas de este viaje ni de los %1 días anteriores. Cargue una lista de sus fechas.</translation>
    </message>
    <message>
        <source>From %1 the newest iceberg report is over %2 days old. The last known zones stay closed, but a berg may have left its zone.</source>
        <translation>Desde el %1 el informe de icebergs más reciente tiene más de %2 días. Las últimas zonas conocidas siguen cerradas, pero un iceberg puede haber salido de la suya.</translation>
    </message>
    <message>
        <source>From %1 the currents are from other dates: those loaded run from %2 to %3. Eddies and tides on the journey&apos;s own dates will differ.</source>
        <translation>Desde el %1 las corrientes son de otras fechas: las cargadas van del %2 al %3. Los remolinos y las mareas en las fechas del viaje serán distintos.</translation>
    </message>
    <message>
        <source>runs %1 km through water shallower than the limit of %2 m, down to %3 m, beside a stop that is itself shallower</source>
        <translation>recorre %1 km por aguas más someras que el límite de %2 m, de hasta %3 m, junto a una parada que también es más somera</translation>
    </message>
    <message>
        <source>runs %1 km through water shallower than the limit of %2 m, down to %3 m</source>
        <translation>recorre %1 km por aguas más someras que el límite de %2 m, de hasta %3 m</translation>
    </message>
    <message>
        <source>%1 has %2 m of water, less than the minimum depth of %3 m, and no way to deeper water within %4 km.</source>
        <translation>%1 tiene %2 m de agua, menos que la profundidad mínima de %3 m, y no hay paso a aguas más profundas a menos de %4 km.</translation>
    </message>
    <message>
        <source>%1 has %2% ice on %3. %4 If the vehicle is there already, give that position as a fix to find it a way out.</source>
        <translation>%1 tiene un %2% de hielo el %3. %4 Si el vehículo ya está allí, indique ese punto como su posición para buscarle una salida.</translation>
    </message>
    <message>
        <source>%1 (reported on %2)</source>
        <translation>%1 (notificado el %2)</translation>
    </message>
    <message>
        <source>spends %1 days in the zone of iceberg %2</source>
        <translation>pasa %1 días en la zona del iceberg %2</translation>
    </message>
    <message>
        <source>spends %1 days in the last known zone of iceberg %2, which has no newer report</source>
        <translation>pasa %1 días en la última zona conocida del iceberg %2, del que no hay un informe más reciente</translation>
    </message>
    <message>
        <source>%1 is within the %2 km kept clear round iceberg %3, reported on %4. Start elsewhere, or load a newer report.</source>
        <translation>%1 está dentro de los %2 km de resguardo del iceberg %3, notificado el %4. Salga de otro lugar, o cargue un informe más reciente.</translation>
    </message>
    <message>
        <source>The least depth of water, except close to a stop that is itself shallower; 0 ignores the seabed</source>
        <translation>La menor profundidad del agua, salvo cerca de una parada que sea más somera; con 0 se ignora el fondo</translation>
    </message>
    <message>
        <source>How long the zone round an iceberg grows after its report</source>
        <translation>Cuánto tiempo crece la zona alrededor de un iceberg tras su informe</translation>
    </message>
    <message>
        <source>Not safe to fly: ice is more likely than not on %1 of the route&apos;s days, first on %2, at %3%.</source>
        <translation>No es seguro navegarlo: el hielo es más probable que su ausencia en %1 de los días de la ruta, por primera vez el %2, con un %3%.</translation>
    </message>
    <message>
        <source>The vehicle is not clear of %1.</source>
        <translation>El vehículo no está libre de %1.</translation>
    </message>
    <message>
        <source>The chart shows %1% ice at the vehicle.</source>
        <translation>La carta muestra un %1% de hielo en la posición del vehículo.</translation>
    </message>
    <message>
        <source>Ice above the limit is expected at the vehicle.</source>
        <translation>Se prevé hielo por encima del límite en la posición del vehículo.</translation>
    </message>
    <message>
        <source>%1 The route takes the quickest way out, and should be clear on %2, after %3 km, at %4.</source>
        <translation>%1 La ruta toma la salida más rápida, y debería quedar libre el %2, tras %3 km, en %4.</translation>
    </message>
    <message>
        <source>In the %1 days that the vehicle may wait at the goal, it %2, from %3.</source>
        <translation>En los %1 días que el vehículo puede esperar en el destino, %2, desde el %3.</translation>
    </message>
    <message>
        <source>The minimum depth is 0, so the seabed was ignored. The route passes over %1 m of water.</source>
        <translation>La profundidad mínima es 0, así que se ignoró el fondo. La ruta pasa sobre %1 m de agua.</translation>
    </message>
</context>
<context>
    <name>polynya::AlternativesPanel</name>
    <message>
        <source>Alternatives</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>Keep this journey</source>
        <translation>Conservar este viaje</translation>
    </message>
    <message>
        <source>Keep it on the map and the calendar, to compare with the next ones that you plan</source>
        <translation>Lo mantiene en el mapa y el calendario, para compararlo con los siguientes que planifique</translation>
    </message>
    <message>
        <source>Use its stops and date</source>
        <translation>Usar sus paradas y fecha</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Keep Alternative</source>
        <translation>Conservar alternativa</translation>
    </message>
    <message>
        <source>Rename Alternative</source>
        <translation>Renombrar alternativa</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Use Alternative</source>
        <translation>Usar alternativa</translation>
    </message>
    <message>
        <source>Current journey</source>
        <translation>Viaje actual</translation>
    </message>
    <message>
        <source>Depart</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Llegada</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Risk days</source>
        <translation>Días de riesgo</translation>
    </message>
    <message>
        <source>Worst year</source>
        <translation>Peor año</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Plan %1, </source>
        <translation>Plan %1, </translation>
    </message>
    <message>
        <source>Show another mission, or a ship&apos;s timed track, on the same map, calendar and clock</source>
        <translation>Mostrar otra misión, o la derrota con horas de un buque, en el mismo mapa, calendario y reloj</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Add a ship or vehicle…</source>
        <translation>Añadir un buque o vehículo…</translation>
    </message>
</context>
<context>
    <name>polynya::AreaDialog</name>
    <message>
        <source>Keep-out Area</source>
        <translation>Zona prohibida</translation>
    </message>
    <message>
        <source>Keep out for &amp;good</source>
        <translation>Evitar para &amp;siempre</translation>
    </message>
    <message>
        <source>Keep out &amp;until the end of</source>
        <translation>Evitar &amp;hasta el final del</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Ice drifts, and the area does not. Leave room round it, and trace it again on the next image.</source>
        <translation>El hielo deriva, y la zona no. Deje espacio a su alrededor, y vuelva a trazarlo en la siguiente imagen.</translation>
    </message>
    <message>
        <source>Change When an Area Expires</source>
        <translation>Cambiar la caducidad de una zona</translation>
    </message>
</context>
<context>
    <name>polynya::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>polynya::CalendarView</name>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>%1
Waiting at %2</source>
        <translation>%1
En espera en %2</translation>
    </message>
    <message>
        <source>%1
At %2, bound for %3</source>
        <translation>%1
En %2, rumbo a %3</translation>
    </message>
    <message>
        <source>At risk from ice</source>
        <translation>En riesgo por el hielo</translation>
    </message>
    <message>
        <source>The journey will appear here, month by month.</source>
        <translation>El viaje aparecerá aquí, mes a mes.</translation>
    </message>
    <message>
        <source>Stay %1 d, until %2</source>
        <translation>Estancia de %1 d, hasta el %2</translation>
    </message>
    <message>
        <source>Wait %1 d, until %2</source>
        <translation>Espera de %1 d, hasta el %2</translation>
    </message>
    <message>
        <source>Leave %1</source>
        <translation>Sale de %1</translation>
    </message>
    <message>
        <source>Reach %1</source>
        <translation>Llega a %1</translation>
    </message>
    <message>
        <source>Battery runs out</source>
        <translation>Se agota la batería</translation>
    </message>
    <message>
        <source>Last safe day: %1</source>
        <translation>Último día seguro: %1</translation>
    </message>
    <message>
        <source>No refuge from %1</source>
        <translation>Sin refugio desde %1</translation>
    </message>
    <message>
        <source>“%1” arrives</source>
        <translation>«%1» llega</translation>
    </message>
    <message>
        <source>Loiter %1 d, until %2</source>
        <translation>Ronda de %1 d, hasta el %2</translation>
    </message>
    <message>
        <source>The dark bar marks the days flown</source>
        <translation>La barra oscura marca los días navegados</translation>
    </message>
    <message>
        <source>Last fix: %1 days flown, for %2 planned</source>
        <translation>Última posición: %1 días navegados, por %2 previstos</translation>
    </message>
    <message>
        <source>Last fix: %1 days flown</source>
        <translation>Última posición: %1 días navegados</translation>
    </message>
    <message>
        <source>Section ×%1, %2 on the line, until %3</source>
        <translation>Sección ×%1, %2 sobre la línea, hasta el %3</translation>
    </message>
    <message>
        <source>Leave by: %1</source>
        <translation>Último día para salir: %1</translation>
    </message>
</context>
<context>
    <name>polynya::ChartTabs</name>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Save this chart as PNG, SVG or CSV</source>
        <translation>Guardar este gráfico como PNG, SVG o CSV</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
</context>
<context>
    <name>polynya::ChartView</name>
    <message>
        <source>Save Chart…</source>
        <translation>Guardar gráfico…</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Guardar gráfico</translation>
    </message>
    <message>
        <source>PNG picture (*.png);;SVG drawing (*.svg);;CSV table (*.csv)</source>
        <translation>Imagen PNG (*.png);;Dibujo SVG (*.svg);;Tabla CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>polynya::ChoicePanel</name>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>The mission has changed since this was worked out.</source>
        <translation>La misión ha cambiado desde que se calculó esto.</translation>
    </message>
</context>
<context>
    <name>polynya::ConfidencePanel</name>
    <message>
        <source>How sure should it be? Each confidence is planned without one year&apos;s ice, then flown through that year. Click one to use it.</source>
        <translation>¿Cuánta seguridad quiere? Cada confianza se planifica sin el hielo de un año y se simula en ese año. Haga clic en una para usarla.</translation>
    </message>
    <message>
        <source>Click a confidence to use it. Risk is measured in years that the plan had not seen.</source>
        <translation>Haga clic en una confianza para usarla. El riesgo se mide en años que el plan no había visto.</translation>
    </message>
    <message>
        <source>%1 days. Flown in %2 years, %3 of its days are at risk.</source>
        <translation>%1 días. Simulado en %2 años, el %3 de sus días está en riesgo.</translation>
    </message>
    <message>
        <source>At %1 it rests on few years (%2), since the others gave no journey.</source>
        <translation>Con el %1 se basa en pocos años (%2), porque los demás no dieron viaje.</translation>
    </message>
    <message>
        <source>How careful should it be? More caution spends days to keep away from likely ice. Compare, then click one to use it.</source>
        <translation>¿Cuánta cautela conviene? Más cautela gasta días para alejarse del hielo probable. Compare y haga clic en una para usarla.</translation>
    </message>
    <message>
        <source>Click a caution to use it. The days in ice are those expected if no newer chart comes.</source>
        <translation>Haga clic en una cautela para usarla. Los días en el hielo son los previstos si no llega otra carta.</translation>
    </message>
    <message>
        <source>Caution %1: %2 days, of which %3 are expected in ice.</source>
        <translation>Cautela %1: %2 días, de los que se prevén %3 en el hielo.</translation>
    </message>
    <message>
        <source>Caution %1: it goes to shelter, and not to the goal.</source>
        <translation>Cautela %1: va a resguardarse, y no al destino.</translation>
    </message>
</context>
<context>
    <name>polynya::Console</name>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>At sea</source>
        <translation>En el mar</translation>
    </message>
</context>
<context>
    <name>polynya::CoverageView</name>
    <message>
        <source>Dates that have an ice chart</source>
        <translation>Fechas con carta de hielo</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Diaria</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Mensual</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Laguna</translation>
    </message>
</context>
<context>
    <name>polynya::CursorReadout</name>
    <message>
        <source>Land or ice shelf</source>
        <translation>Tierra o barrera de hielo</translation>
    </message>
    <message>
        <source>Ice %1</source>
        <translation>Hielo %1</translation>
    </message>
    <message>
        <source>No ice data</source>
        <translation>Sin datos de hielo</translation>
    </message>
    <message>
        <source>Current %1 towards %2</source>
        <translation>Corriente %1 hacia %2</translation>
    </message>
    <message>
        <source>No current data</source>
        <translation>Sin datos de corriente</translation>
    </message>
    <message>
        <source>Depth %1 m</source>
        <translation>Fondo %1 m</translation>
    </message>
    <message>
        <source>Reached in %1 days</source>
        <translation>Alcanzado en %1 días</translation>
    </message>
    <message>
        <source>Chance of ice %1</source>
        <translation>Probabilidad de hielo %1</translation>
    </message>
    <message>
        <source>Open cell of %1</source>
        <translation>Celda abierta de %1</translation>
    </message>
    <message>
        <source>Closed cell of %1</source>
        <translation>Celda cerrada de %1</translation>
    </message>
    <message>
        <source>Land cell of %1</source>
        <translation>Celda de tierra de %1</translation>
    </message>
    <message>
        <source>split near the way</source>
        <translation>dividida cerca del camino</translation>
    </message>
    <message>
        <source>split by current</source>
        <translation>dividida por la corriente</translation>
    </message>
    <message>
        <source>split by the coast</source>
        <translation>dividida por la costa</translation>
    </message>
    <message>
        <source>mean ice %1</source>
        <translation>hielo medio %1</translation>
    </message>
    <message>
        <source>Ice in %1 of years</source>
        <translation>Hielo en el %1 de los años</translation>
    </message>
    <message>
        <source>split by a month&apos;s ice edge</source>
        <translation>dividida por el borde de hielo de un mes</translation>
    </message>
</context>
<context>
    <name>polynya::DataLoader</name>
    <message>
        <source>Change Data</source>
        <translation>Cambiar datos</translation>
    </message>
</context>
<context>
    <name>polynya::DataPanel</name>
    <message>
        <source>Open: %1</source>
        <translation>Abrir: %1</translation>
    </message>
    <message>
        <source>Unload: %1</source>
        <translation>Quitar: %1</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Archivos…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Files and folders can also be dropped on the window.</source>
        <translation>También puede soltar archivos y carpetas sobre la ventana.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>How It Was Read…</source>
        <translation>Cómo se leyó…</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Descargar…</translation>
    </message>
    <message>
        <source>Bring up to date</source>
        <translation>Poner al día</translation>
    </message>
    <message>
        <source>Download the charts that have been published since the newest one</source>
        <translation>Descargar las cartas publicadas desde la más reciente</translation>
    </message>
</context>
<context>
    <name>polynya::DeparturePanel</name>
    <message>
        <source>When should it leave? Compare the journey&apos;s length on each date, then click one to use it.</source>
        <translation>¿Cuándo conviene salir? Compare la duración del viaje en cada fecha y haga clic en una para usarla.</translation>
    </message>
    <message>
        <source> d</source>
        <translation> d</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>every</source>
        <translation>cada</translation>
    </message>
    <message>
        <source>%1 days, %2 of them waiting.</source>
        <translation>%1 días, %2 de ellos en espera.</translation>
    </message>
</context>
<context>
    <name>polynya::Document</name>
    <message>
        <source>Open Mission</source>
        <translation>Abrir misión</translation>
    </message>
    <message>
        <source>Missions (*.polynya)</source>
        <translation>Misiones (*.polynya)</translation>
    </message>
    <message>
        <source>Save Mission</source>
        <translation>Guardar misión</translation>
    </message>
    <message>
        <source>mission</source>
        <translation>mision</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to this mission?</source>
        <translation>¿Guardar los cambios de esta misión?</translation>
    </message>
    <message>
        <source>%1[*] – Polynya</source>
        <translation>%1[*] – Polynya</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
</context>
<context>
    <name>polynya::DownloadDialog</name>
    <message>
        <source>Download Ice</source>
        <translation>Descargar hielo</translation>
    </message>
    <message>
        <source>Antarctic</source>
        <translation>Antártico</translation>
    </message>
    <message>
        <source>Arctic</source>
        <translation>Ártico</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Mensuales</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Diarias</translation>
    </message>
    <message>
        <source>The newest chart</source>
        <translation>La carta más reciente</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Descargar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Seas</source>
        <translation>Mares</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Cartas</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>The ice is up to date.</source>
        <translation>El hielo está al día.</translation>
    </message>
    <message>
        <source>From %1. Downloading has been tried only on a local server with the same layout.</source>
        <translation>De %1. La descarga solo se ha probado con un servidor local de igual estructura.</translation>
    </message>
</context>
<context>
    <name>polynya::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Add &amp;Stops</source>
        <translation>Añadir &amp;paradas</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Add &amp;Waypoints</source>
        <translation>Añadir p&amp;untos</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>Mark Re&amp;fuges</source>
        <translation>Marcar re&amp;fugios</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>Draw a &amp;Keep-out Area</source>
        <translation>Dibujar una &amp;zona prohibida</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Medir</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>Re&amp;verse the Journey</source>
        <translation>In&amp;vertir el viaje</translation>
    </message>
    <message>
        <source>&amp;Clear the Stops</source>
        <translation>&amp;Borrar las paradas</translation>
    </message>
    <message>
        <source>Clear the Refu&amp;ges</source>
        <translation>Borrar los refu&amp;gios</translation>
    </message>
    <message>
        <source>Clear the Drawn &amp;Areas</source>
        <translation>Borrar las zonas dibuj&amp;adas</translation>
    </message>
</context>
<context>
    <name>polynya::Exporter</name>
    <message>
        <source>Export Journey</source>
        <translation>Exportar el viaje</translation>
    </message>
    <message>
        <source>journey</source>
        <translation>viaje</translation>
    </message>
    <message>
        <source>Write Briefing</source>
        <translation>Escribir el informe</translation>
    </message>
    <message>
        <source>briefing</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>Export Cells</source>
        <translation>Exportar las celdas</translation>
    </message>
    <message>
        <source>cells-%1</source>
        <translation>celdas-%1</translation>
    </message>
    <message>
        <source>Export Path-book</source>
        <translation>Exportar el libro de rutas</translation>
    </message>
    <message>
        <source>path-book-%1</source>
        <translation>libro-de-rutas-%1</translation>
    </message>
    <message>
        <source>Save Map</source>
        <translation>Guardar el mapa</translation>
    </message>
    <message>
        <source>map</source>
        <translation>mapa</translation>
    </message>
    <message>
        <source>Write Situation Report</source>
        <translation>Escribir el informe de situación</translation>
    </message>
    <message>
        <source>situation-%1</source>
        <translation>situacion-%1</translation>
    </message>
</context>
<context>
    <name>polynya::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;New Mission</source>
        <translation>&amp;Nueva misión</translation>
    </message>
    <message>
        <source>&amp;Open Mission…</source>
        <translation>&amp;Abrir misión…</translation>
    </message>
    <message>
        <source>Open Recen&amp;t</source>
        <translation>Abrir recien&amp;te</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Open &amp;Ice Folder…</source>
        <translation>Abrir carpeta de &amp;hielo…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Open &amp;Currents…</source>
        <translation>Abrir &amp;corrientes…</translation>
    </message>
    <message>
        <source>Other &amp;Data</source>
        <translation>Otros &amp;datos</translation>
    </message>
    <message>
        <source>Open &amp;Ice Files…</source>
        <translation>Abrir archivos de &amp;hielo…</translation>
    </message>
    <message>
        <source>Open Sea&amp;bed…</source>
        <translation>Abrir &amp;fondo…</translation>
    </message>
    <message>
        <source>Open &amp;Coast…</source>
        <translation>Abrir &amp;costa…</translation>
    </message>
    <message>
        <source>Open &amp;Keep-out Areas…</source>
        <translation>Abrir &amp;zonas prohibidas…</translation>
    </message>
    <message>
        <source>Open Iceberg &amp;List…</source>
        <translation>Abrir &amp;lista de icebergs…</translation>
    </message>
    <message>
        <source>Use &amp;Still Water</source>
        <translation>Usar &amp;agua en calma</translation>
    </message>
    <message>
        <source>Use the &amp;Practice Ocean</source>
        <translation>Usar el océano de &amp;práctica</translation>
    </message>
    <message>
        <source>&amp;Read the Files Again</source>
        <translation>&amp;Volver a leer los archivos</translation>
    </message>
    <message>
        <source>Open &amp;Waypoints…</source>
        <translation>Abrir &amp;puntos…</translation>
    </message>
    <message>
        <source>&amp;Export Journey…</source>
        <translation>&amp;Exportar viaje…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Write &amp;Briefing…</source>
        <translation>Crear &amp;informe…</translation>
    </message>
    <message>
        <source>Save &amp;Map as PNG…</source>
        <translation>Guardar &amp;mapa como PNG…</translation>
    </message>
    <message>
        <source>Down&amp;load Ice…</source>
        <translation>Descar&amp;gar hielo…</translation>
    </message>
    <message>
        <source>Open a &amp;Route…</source>
        <translation>Abrir una &amp;ruta…</translation>
    </message>
    <message>
        <source>Export for the &amp;Vehicle…</source>
        <translation>Exportar para el &amp;vehículo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export for a &amp;GIS</source>
        <translation>Exportar para un SI&amp;G</translation>
    </message>
    <message>
        <source>This Month&apos;s &amp;Cells…</source>
        <translation>&amp;Celdas de este mes…</translation>
    </message>
    <message>
        <source>This Year&apos;s &amp;Path-book…</source>
        <translation>&amp;Libro de rutas de este año…</translation>
    </message>
    <message>
        <source>Open an E&amp;xample</source>
        <translation>Abrir un e&amp;jemplo</translation>
    </message>
    <message>
        <source>Bring Ice &amp;Up to Date</source>
        <translation>Poner el hielo al d&amp;ía</translation>
    </message>
    <message>
        <source>Ctrl+Shift+U</source>
        <translation>Ctrl+Shift+U</translation>
    </message>
    <message>
        <source>Open a Satellite I&amp;mage…</source>
        <translation>Abrir una i&amp;magen de satélite…</translation>
    </message>
</context>
<context>
    <name>polynya::FixDialog</name>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Hora (UTC)</translation>
    </message>
    <message>
        <source>Battery left</source>
        <translation>Batería restante</translation>
    </message>
    <message>
        <source>Next stop</source>
        <translation>Siguiente parada</translation>
    </message>
    <message>
        <source>Enter the vehicle&apos;s position.</source>
        <translation>Escriba la posición del vehículo.</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>Stay served</source>
        <translation>Estancia cumplida</translation>
    </message>
    <message>
        <source>Enter a Fix</source>
        <translation>Introducir una posición</translation>
    </message>
    <message>
        <source>It goes into the logbook, and a new route is offered from the newest fix.</source>
        <translation>Pasa a la bitácora, y se ofrece una ruta nueva desde la posición más reciente.</translation>
    </message>
    <message>
        <source>%1 If it is right, press OK again.</source>
        <translation>%1 Si es correcta, pulse Aceptar de nuevo.</translation>
    </message>
</context>
<context>
    <name>polynya::Greeter</name>
    <message>
        <source>Open a mission…</source>
        <translation>Abrir una misión…</translation>
    </message>
    <message>
        <source>Open my ice…</source>
        <translation>Abrir mi hielo…</translation>
    </message>
    <message>
        <source>About Polynya</source>
        <translation>Acerca de Polynya</translation>
    </message>
    <message>
        <source>Polynya did not close properly. Your unsaved work from %1 has been recovered.</source>
        <translation>Polynya no se cerró correctamente. Se ha recuperado su trabajo sin guardar del %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Polynya did not close properly. There is unsaved work from %1.</source>
        <translation>Polynya no se cerró correctamente. Hay trabajo sin guardar del %1.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartarlo</translation>
    </message>
    <message>
        <source>Polynya %1 plans journeys for ocean gliders and AUVs through polar seas.

It includes the method and waypoints of Fox, Meredith, Brearley, Jones and Long (2021). The practice ocean comes from Natural Earth, NOAA&apos;s ETOPO5 and NCAR model output, and is not for navigation. Place names come from Natural Earth and the tz database. The Spanish text is machine-translated.

Free software under the GNU GPL, version 3 or later, with no warranty.</source>
        <translation>Polynya %1 planifica travesías de planeadores oceánicos y AUV por mares polares.

Incluye el método y los puntos de ruta de Fox, Meredith, Brearley, Jones y Long (2021). El océano de práctica procede de Natural Earth, de ETOPO5 de la NOAA y de modelos del NCAR, y no sirve para la navegación. Los topónimos proceden de Natural Earth y de la base de datos tz. El texto en español es una traducción automática.

Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía.</translation>
    </message>
    <message>
        <source>This is an example on practice ice. Click a start and a goal to plan your own. Real journeys need observed ice.</source>
        <translation>Este es un ejemplo con hielo de práctica. Pulse un inicio y un destino para planificar su travesía. Una real necesita hielo observado.</translation>
    </message>
    <message>
        <source>Download ice (150 MB)</source>
        <translation>Descargar hielo (150 MB)</translation>
    </message>
</context>
<context>
    <name>polynya::ImportDialog</name>
    <message>
        <source>Import: %1</source>
        <translation>Importar: %1</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Date of a single chart</source>
        <translation>Fecha de una sola carta</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Proyección</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Working on the files…</source>
        <translation>Procesando los archivos…</translation>
    </message>
    <message>
        <source>&amp;Replace the ice that is loaded, instead of adding to it</source>
        <translation>&amp;Sustituir el hielo cargado, en vez de añadir a él</translation>
    </message>
</context>
<context>
    <name>polynya::Importer</name>
    <message>
        <source>Open: %1</source>
        <translation>Abrir: %1</translation>
    </message>
    <message>
        <source>Find the Folder That Holds the Moved Data</source>
        <translation>Busque la carpeta con los datos movidos</translation>
    </message>
    <message>
        <source>Change Data</source>
        <translation>Cambiar datos</translation>
    </message>
    <message>
        <source>Open Other Missions or a Ship&apos;s Track</source>
        <translation>Abrir otras misiones o la derrota de un buque</translation>
    </message>
    <message>
        <source>Missions and timed tracks (*)</source>
        <translation>Misiones y derrotas con horas (*)</translation>
    </message>
    <message>
        <source>Add Company</source>
        <translation>Añadir compañía</translation>
    </message>
</context>
<context>
    <name>polynya::JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>polynya::LayerList</name>
    <message>
        <source>Opacity</source>
        <translation>Opacidad</translation>
    </message>
    <message>
        <source>Opacity of %1</source>
        <translation>Opacidad de %1</translation>
    </message>
    <message>
        <source>Unfold the key</source>
        <translation>Desplegar la leyenda</translation>
    </message>
    <message>
        <source>Ice services&apos; colours</source>
        <translation>Colores de hielo de la OMM</translation>
    </message>
    <message>
        <source>Night colours</source>
        <translation>Colores nocturnos</translation>
    </message>
    <message>
        <source>Contrast of satellite images</source>
        <translation>Contraste de las imágenes de satélite</translation>
    </message>
    <message>
        <source>Their contrast</source>
        <translation>Su contraste</translation>
    </message>
</context>
<context>
    <name>polynya::LegsPanel</name>
    <message>
        <source>Legs</source>
        <translation>Tramos</translation>
    </message>
</context>
<context>
    <name>polynya::LogbookPanel</name>
    <message>
        <source>Fixes</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Anotaciones</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Distance from ice</source>
        <translation>Distancia al hielo</translation>
    </message>
    <message>
        <source>Type a note for the next watch, and press Enter</source>
        <translation>Escriba una nota para la próxima guardia y pulse Intro</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
</context>
<context>
    <name>polynya::MainWindow</name>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;About Polynya</source>
        <translation>&amp;Acerca de Polynya</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se ha escrito %1</translation>
    </message>
    <message>
        <source>The language changes when Polynya next starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Polynya.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Journey</source>
        <translation>Viaje</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Risk and battery</source>
        <translation>Riesgo y batería</translation>
    </message>
    <message>
        <source>Legs</source>
        <translation>Tramos</translation>
    </message>
    <message>
        <source>Waits and refuges</source>
        <translation>Esperas y refugios</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Cautela</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Ensayo</translation>
    </message>
    <message>
        <source>Logbook</source>
        <translation>Bitácora</translation>
    </message>
    <message>
        <source>Exported the route to %1.</source>
        <translation>Se exportó la ruta a %1.</translation>
    </message>
    <message>
        <source>Next: check and export</source>
        <translation>Siguiente: revisar y exportar</translation>
    </message>
    <message>
        <source>Export for the vehicle…</source>
        <translation>Exportar para el vehículo…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Month by month</source>
        <translation>Mes a mes</translation>
    </message>
    <message>
        <source>Logs and learning</source>
        <translation>Registros y aprendizaje</translation>
    </message>
</context>
<context>
    <name>polynya::ManualWindow</name>
    <message>
        <source>Polynya&apos;s Manual (in English)</source>
        <translation>Manual de Polynya (en inglés)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
</context>
<context>
    <name>polynya::MapEditor</name>
    <message>
        <source>Click to add a waypoint, or drag one to move it.</source>
        <translation>Haga clic para añadir un punto, o arrastre uno para moverlo.</translation>
    </message>
    <message>
        <source>Click a waypoint or any point at sea to mark a refuge.</source>
        <translation>Haga clic en un punto o en el mar para marcar un refugio.</translation>
    </message>
    <message>
        <source>Click each corner of the keep-out area. Double-click or press Enter to finish.</source>
        <translation>Haga clic en cada vértice de la zona prohibida. Doble clic o Intro para terminar.</translation>
    </message>
    <message>
        <source>Click points to measure between. Double-click to finish.</source>
        <translation>Haga clic en los puntos que quiera medir. Doble clic para terminar.</translation>
    </message>
    <message>
        <source>Click a waypoint or any point at sea to set the start.</source>
        <translation>Haga clic en un punto o en el mar para fijar el inicio.</translation>
    </message>
    <message>
        <source>Click a waypoint or any point at sea to set the goal.</source>
        <translation>Haga clic en un punto o en el mar para fijar el destino.</translation>
    </message>
    <message>
        <source>Add Stop</source>
        <translation>Añadir parada</translation>
    </message>
    <message>
        <source>Insert Stop</source>
        <translation>Insertar parada</translation>
    </message>
    <message>
        <source>Add Waypoint</source>
        <translation>Añadir punto</translation>
    </message>
    <message>
        <source>Add Refuge</source>
        <translation>Añadir refugio</translation>
    </message>
    <message>
        <source>Draw Keep-out Area</source>
        <translation>Dibujar zona prohibida</translation>
    </message>
    <message>
        <source>Reshape Keep-out Area</source>
        <translation>Modificar zona prohibida</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Mover punto</translation>
    </message>
    <message>
        <source>Click to go on from the goal, or press Esc to finish.</source>
        <translation>Pulse para seguir desde el destino, o Esc para terminar.</translation>
    </message>
    <message>
        <source>Drag a stop or the line. Click the goal to go on from it.</source>
        <translation>Arrastre una parada o la línea. Pulse el destino para seguir desde él.</translation>
    </message>
    <message>
        <source>Click round the ice on the image. Double-click or press Enter to finish.</source>
        <translation>Haga clic alrededor del hielo de la imagen. Doble clic o Intro para terminar.</translation>
    </message>
</context>
<context>
    <name>polynya::MapMenu</name>
    <message>
        <source>Start Here</source>
        <translation>Inicio aquí</translation>
    </message>
    <message>
        <source>Goal Here</source>
        <translation>Destino aquí</translation>
    </message>
    <message>
        <source>Stop Here on the Way</source>
        <translation>Parar aquí de camino</translation>
    </message>
    <message>
        <source>Mark as Refuge</source>
        <translation>Marcar como refugio</translation>
    </message>
    <message>
        <source>Add Waypoint</source>
        <translation>Añadir punto</translation>
    </message>
    <message>
        <source>Copy Position</source>
        <translation>Copiar posición</translation>
    </message>
    <message>
        <source>Remove Stop</source>
        <translation>Quitar parada</translation>
    </message>
    <message>
        <source>Remove Refuge</source>
        <translation>Quitar refugio</translation>
    </message>
    <message>
        <source>Remove Waypoint</source>
        <translation>Quitar punto</translation>
    </message>
    <message>
        <source>Remove Corner</source>
        <translation>Quitar vértice</translation>
    </message>
    <message>
        <source>Remove Keep-out Area</source>
        <translation>Quitar zona prohibida</translation>
    </message>
    <message>
        <source>Section, Stay and Dates…</source>
        <translation>Sección, estancia y fechas…</translation>
    </message>
    <message>
        <source>When It Expires…</source>
        <translation>Cuándo caduca…</translation>
    </message>
    <message>
        <source>Turn Back to Here</source>
        <translation>Regresar hasta aquí</translation>
    </message>
</context>
<context>
    <name>polynya::MapPanel</name>
    <message>
        <source>To the refuge</source>
        <translation>Al refugio</translation>
    </message>
</context>
<context>
    <name>polynya::MapView</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Arrow keys pan, with Shift for small steps. Plus and minus zoom. Space clicks at the centre.</source>
        <translation>Las flechas desplazan, con Mayús a pasos cortos. Más y menos acercan y alejan. Espacio hace clic en el centro.</translation>
    </message>
</context>
<context>
    <name>polynya::Mission</name>
    <message>
        <source>Add to the Record</source>
        <translation>Añadir una anotación</translation>
    </message>
</context>
<context>
    <name>polynya::MissionForm</name>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
</context>
<context>
    <name>polynya::MonthSlider</name>
    <message>
        <source>Play the journey through time</source>
        <translation>Reproducir el viaje en el tiempo</translation>
    </message>
    <message>
        <source>Month shown</source>
        <translation>Mes mostrado</translation>
    </message>
    <message>
        <source>The month whose ice is shown. Page Up and Page Down change the year.</source>
        <translation>El mes cuyo hielo se muestra. Re Pág y Av Pág cambian el año.</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>Mes anterior</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>Mes siguiente</translation>
    </message>
    <message>
        <source>Date shown</source>
        <translation>Fecha mostrada</translation>
    </message>
    <message>
        <source>Previous day</source>
        <translation>Día anterior</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>Día siguiente</translation>
    </message>
</context>
<context>
    <name>polynya::MonthsPanel</name>
    <message>
        <source>The journey month by month</source>
        <translation>La travesía mes a mes</translation>
    </message>
    <message>
        <source>The journey will appear here, month by month.</source>
        <translation>El viaje aparecerá aquí, mes a mes.</translation>
    </message>
</context>
<context>
    <name>polynya::NoticeList</name>
    <message>
        <source>More cautions: %1. Notes: %2</source>
        <translation>Más precauciones: %1. Notas: %2</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Notas: %1</translation>
    </message>
</context>
<context>
    <name>polynya::OtherJourneys</name>
    <message>
        <source>Paper&apos;s route</source>
        <translation>Ruta del artículo</translation>
    </message>
</context>
<context>
    <name>polynya::PathBookView</name>
    <message>
        <source>Open waypoints by month</source>
        <translation>Puntos libres por mes</translation>
    </message>
    <message>
        <source>Routes from the chosen waypoint</source>
        <translation>Rutas desde el punto elegido</translation>
    </message>
    <message>
        <source>Route to</source>
        <translation>Ruta a</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Blue months are open, and give the number of routes of at most 30 days. Click one to list them.</source>
        <translation>Los meses azules están libres e indican el número de rutas de hasta 30 días. Haga clic en uno para listarlas.</translation>
    </message>
    <message>
        <source>Click a route to show it on the map</source>
        <translation>Haga clic en una ruta para verla en el mapa</translation>
    </message>
</context>
<context>
    <name>polynya::PlanMenu</name>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Planificar</translation>
    </message>
    <message>
        <source>&amp;Keep as an Alternative</source>
        <translation>Conservar como &amp;alternativa</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Best &amp;Order of the Stops</source>
        <translation>Mejor &amp;orden de las paradas</translation>
    </message>
    <message>
        <source>Compare &amp;Departures</source>
        <translation>Comparar &amp;salidas</translation>
    </message>
    <message>
        <source>The Paper&apos;s &amp;Study…</source>
        <translation>El &amp;estudio del artículo…</translation>
    </message>
    <message>
        <source>Compare &amp;Cautions</source>
        <translation>Comparar &amp;cautelas</translation>
    </message>
    <message>
        <source>&amp;Rehearse in Past Years</source>
        <translation>E&amp;nsayar en años anteriores</translation>
    </message>
    <message>
        <source>The &amp;Paper&apos;s Method</source>
        <translation>El método del &amp;artículo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Paper&apos;s method</source>
        <translation>Método del artículo</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
</context>
<context>
    <name>polynya::PlannedJourney</name>
    <message>
        <source>Keep Alternative</source>
        <translation>Conservar alternativa</translation>
    </message>
    <message>
        <source>As saved</source>
        <translation>Como se guardó</translation>
    </message>
    <message>
        <source>Best Order</source>
        <translation>Mejor orden</translation>
    </message>
</context>
<context>
    <name>polynya::RehearsalPanel</name>
    <message>
        <source>Rehearse</source>
        <translation>Ensayar</translation>
    </message>
    <message>
        <source>How would it have gone? Fly the mission through each loaded year, replanning on what was known.</source>
        <translation>¿Cómo habría ido? Recorra la misión en cada año cargado, replanificando con lo que se sabía.</translation>
    </message>
    <message>
        <source>What it hides</source>
        <translation>Lo que oculta</translation>
    </message>
    <message>
        <source>All years</source>
        <translation>Todos los años</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>En el mapa</translation>
    </message>
    <message>
        <source>The vehicle flies each plan exactly, in the loaded currents. Only the ice surprises it.</source>
        <translation>El vehículo sigue cada plan con exactitud, en las corrientes cargadas. Solo el hielo lo sorprende.</translation>
    </message>
    <message>
        <source>%1: %2 Click to play it back.</source>
        <translation>%1: %2 Haga clic para reproducirlo.</translation>
    </message>
</context>
<context>
    <name>polynya::ResultPanel</name>
    <message>
        <source>Working</source>
        <translation>Trabajando</translation>
    </message>
    <message>
        <source>Find the moved data…</source>
        <translation>Buscar los datos movidos…</translation>
    </message>
    <message>
        <source>Working on the files…</source>
        <translation>Trabajando con los archivos…</translation>
    </message>
    <message>
        <source>The faint journey is the last one that was planned. It does not answer this request.</source>
        <translation>El viaje tenue es el último que se planificó. No responde a esta petición.</translation>
    </message>
    <message>
        <source>The paper&apos;s route (dashed) takes %1 days.</source>
        <translation>La ruta del artículo (discontinua) dura %1 días.</translation>
    </message>
    <message>
        <source>The paper&apos;s method has no journey.</source>
        <translation>El método del artículo no da ningún viaje.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Download more ice…</source>
        <translation>Descargar más hielo…</translation>
    </message>
    <message>
        <source>Use the Forecast</source>
        <translation>Usar el pronóstico</translation>
    </message>
    <message>
        <source>Mark a refuge on the map to see the way there.</source>
        <translation>Marque un refugio en el mapa para ver el camino hasta él.</translation>
    </message>
    <message>
        <source>The refuge %1 can be reached on %2, by the dashed line.</source>
        <translation>Se puede llegar al refugio %1 el %2, por la línea discontinua.</translation>
    </message>
    <message>
        <source>No refuge is likely to be reached.</source>
        <translation>No es probable que se alcance ningún refugio.</translation>
    </message>
    <message>
        <source>These dates need ice that has no chart. They can be planned on a forecast from the years %1.</source>
        <translation>Estas fechas necesitan hielo que no tiene carta. Se pueden planificar con un pronóstico a partir de los años %1.</translation>
    </message>
    <message>
        <source>Plan on the forecast</source>
        <translation>Planificar con el pronóstico</translation>
    </message>
    <message>
        <source>The route in force:</source>
        <translation>La ruta vigente:</translation>
    </message>
    <message>
        <source>Shorten Section</source>
        <translation>Acortar sección</translation>
    </message>
    <message>
        <source>Fly the open part</source>
        <translation>Recorrer la parte abierta</translation>
    </message>
    <message>
        <source>Click a start and a goal on the map, or type them below.</source>
        <translation>Pulse un inicio y un destino en el mapa, o escríbalos abajo.</translation>
    </message>
</context>
<context>
    <name>polynya::RiskPanel</name>
    <message>
        <source>Ice met</source>
        <translation>Hielo hallado</translation>
    </message>
    <message>
        <source>Risk by year</source>
        <translation>Riesgo por año</translation>
    </message>
    <message>
        <source>Ice across years</source>
        <translation>Hielo por años</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Seabed</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>Velocidades</translation>
    </message>
    <message>
        <source>Risk is worked out once there is a journey.</source>
        <translation>El riesgo se calcula cuando hay un viaje.</translation>
    </message>
    <message>
        <source>Flying the journey through each year&apos;s ice…</source>
        <translation>Simulando el viaje con el hielo de cada año…</translation>
    </message>
    <message>
        <source>Distance from ice</source>
        <translation>Distancia al hielo</translation>
    </message>
    <message>
        <source>Chance of ice</source>
        <translation>Probabilidad de hielo</translation>
    </message>
</context>
<context>
    <name>polynya::RouteDialog</name>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Import: %1</source>
        <translation>Importar: %1</translation>
    </message>
    <message>
        <source>More waypoints</source>
        <translation>Más puntos de ruta</translation>
    </message>
    <message>
        <source>The only waypoints</source>
        <translation>Los únicos puntos de ruta</translation>
    </message>
    <message>
        <source>Stops to plan through</source>
        <translation>Paradas por las que planificar</translation>
    </message>
    <message>
        <source>A route to judge as it stands</source>
        <translation>Una ruta para evaluar tal cual</translation>
    </message>
    <message>
        <source>Choose their order, or name each</source>
        <translation>Elija su orden, o nombre cada una</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Use as</source>
        <translation>Usar como</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>In this order</source>
        <translation>En este orden</translation>
    </message>
    <message>
        <source>Working on the files…</source>
        <translation>Procesando los archivos…</translation>
    </message>
    <message>
        <source>Points read: %1.</source>
        <translation>Puntos leídos: %1.</translation>
    </message>
    <message>
        <source>Points read: %1. This use needs from %2 to %3.</source>
        <translation>Puntos leídos: %1. Este uso necesita de %2 a %3.</translation>
    </message>
    <message>
        <source>Open Route</source>
        <translation>Abrir una ruta</translation>
    </message>
    <message>
        <source>Open Waypoints</source>
        <translation>Abrir puntos de ruta</translation>
    </message>
</context>
<context>
    <name>polynya::SafetyPanel</name>
    <message>
        <source>Waits</source>
        <translation>Esperas</translation>
    </message>
    <message>
        <source>Last safe days</source>
        <translation>Últimos días seguros</translation>
    </message>
    <message>
        <source>Mark a refuge</source>
        <translation>Marcar un refugio</translation>
    </message>
    <message>
        <source>Work out</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>This journey has no waits.</source>
        <translation>Este viaje no tiene esperas.</translation>
    </message>
    <message>
        <source>Mark refuges to see the last day on which the vehicle can leave each stop and wait for one.</source>
        <translation>Marque refugios para ver el último día en que el vehículo puede salir hacia uno desde cada parada y espera.</translation>
    </message>
    <message>
        <source>A refuge can be reached from every stop and wait, for as long as the journey is there.</source>
        <translation>Se puede alcanzar un refugio desde cada parada y espera, mientras el viaje está allí.</translation>
    </message>
    <message>
        <source>In some years ice has reached %1 during the dates of its wait.</source>
        <translation>Algunos años el hielo ha llegado a %1 en las fechas de su espera.</translation>
    </message>
</context>
<context>
    <name>polynya::SeaCommands</name>
    <message>
        <source>Add Logs</source>
        <translation>Añadir registros</translation>
    </message>
    <message>
        <source>Enter a Fix</source>
        <translation>Introducir una posición</translation>
    </message>
    <message>
        <source>Follow This Plan</source>
        <translation>Seguir este plan</translation>
    </message>
    <message>
        <source>Back to Planning</source>
        <translation>Volver a planificar</translation>
    </message>
</context>
<context>
    <name>polynya::SeaMenu</name>
    <message>
        <source>At &amp;Sea</source>
        <translation>En el &amp;mar</translation>
    </message>
    <message>
        <source>Watch a &amp;Log Folder…</source>
        <translation>Vigilar una &amp;carpeta de registros…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Open Log Files…</source>
        <translation>Abrir &amp;registros…</translation>
    </message>
    <message>
        <source>Enter a &amp;Fix…</source>
        <translation>Introducir una &amp;posición…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Accept the New Route</source>
        <translation>&amp;Aceptar la ruta nueva</translation>
    </message>
    <message>
        <source>Write Situation &amp;Report…</source>
        <translation>Escribir el &amp;informe de situación…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Show Other Missions or a S&amp;hip…</source>
        <translation>Mostrar otras misiones o un &amp;buque…</translation>
    </message>
    <message>
        <source>&amp;Back to Planning</source>
        <translation>&amp;Volver a planificar</translation>
    </message>
</context>
<context>
    <name>polynya::SeaStatus</name>
    <message>
        <source>Accept the New Route</source>
        <translation>Aceptar la ruta nueva</translation>
    </message>
    <message>
        <source>Kept the route in force, at the fix of %1.</source>
        <translation>Se mantuvo la ruta vigente, en la posición del %1.</translation>
    </message>
</context>
<context>
    <name>polynya::SettingsForm</name>
    <message>
        <source>Depart (UTC)</source>
        <translation>Salida (UTC)</translation>
    </message>
    <message>
        <source>Change Departure</source>
        <translation>Cambiar salida</translation>
    </message>
    <message>
        <source>Best date of that year</source>
        <translation>Mejor fecha de ese año</translation>
    </message>
    <message>
        <source>Ice years</source>
        <translation>Años de hielo</translation>
    </message>
    <message>
        <source>All: %1</source>
        <translation>Todos: %1</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confianza</translation>
    </message>
    <message>
        <source>The share of those years in which the water must have been open</source>
        <translation>La proporción de esos años en que el agua debió estar libre</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>The vehicle&apos;s speed through the water</source>
        <translation>La velocidad del vehículo respecto al agua</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Timed (safe)</source>
        <translation>Temporal (seguro)</translation>
    </message>
    <message>
        <source>Paper: composed</source>
        <translation>Artículo: compuesto</translation>
    </message>
    <message>
        <source>Paper: one month</source>
        <translation>Artículo: un mes</translation>
    </message>
    <message>
        <source>Route as given</source>
        <translation>Ruta tal cual</translation>
    </message>
    <message>
        <source>Show the paper&apos;s route</source>
        <translation>Mostrar la ruta del artículo</translation>
    </message>
    <message>
        <source>Homogeneity</source>
        <translation>Homogeneidad</translation>
    </message>
    <message>
        <source>None</source>
        <comment>homogeneity</comment>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Weak</source>
        <translation>Débil</translation>
    </message>
    <message>
        <source>Strong</source>
        <translation>Fuerte</translation>
    </message>
    <message>
        <source>How readily the paper&apos;s cells split along the ice edge</source>
        <translation>Con qué facilidad se dividen las celdas del artículo en el borde del hielo</translation>
    </message>
    <message>
        <source>Paper&apos;s region only</source>
        <translation>Solo la región del artículo</translation>
    </message>
    <message>
        <source>Given region only</source>
        <translation>Solo la región dada</translation>
    </message>
    <message>
        <source>Keep between longitudes %1 and %2, and latitudes %3 and %4</source>
        <translation>Mantenerse entre las longitudes %1 y %2, y las latitudes %3 y %4</translation>
    </message>
    <message>
        <source>Straight, as drawn</source>
        <translation>En línea recta, como se dibujó</translation>
    </message>
    <message>
        <source>Beyond charts</source>
        <translation>Sin cartas</translation>
    </message>
    <message>
        <source>Do not plan</source>
        <translation>No planificar</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Pronóstico</translation>
    </message>
    <message>
        <source>Past years</source>
        <translation>Años anteriores</translation>
    </message>
    <message>
        <source>The ice for dates that have no chart: a forecast from the newest one, or water that was open in most past years</source>
        <translation>El hielo para las fechas sin carta: un pronóstico a partir de la más reciente, o las aguas que estuvieron libres en la mayoría de los años anteriores</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Cautela</translation>
    </message>
    <message>
        <source>The days of travel that are worth spending to avoid one day in ice</source>
        <translation>Los días de viaje que vale la pena gastar para evitar un día en el hielo</translation>
    </message>
    <message>
        <source>Hide later charts</source>
        <translation>Ocultar las cartas posteriores</translation>
    </message>
    <message>
        <source>As known on %1</source>
        <translation>Según se sabía el %1</translation>
    </message>
    <message>
        <source>Speed, limits and method</source>
        <translation>Velocidad, límites y método</translation>
    </message>
</context>
<context>
    <name>polynya::SourceList</name>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (falta)</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>How it was read, and its overrides</source>
        <translation>Cómo se leyó, y sus ajustes</translation>
    </message>
    <message>
        <source>Show it on the map</source>
        <translation>Mostrarla en el mapa</translation>
    </message>
    <message>
        <source>Unload this one</source>
        <translation>Quitar solo este</translation>
    </message>
    <message>
        <source>Overrides: %1</source>
        <translation>Ajustes: %1</translation>
    </message>
    <message>
        <source>Date of the image</source>
        <translation>Fecha de la imagen</translation>
    </message>
    <message>
        <source>The date of the image. It is shown from then for %1 days.</source>
        <translation>La fecha de la imagen. Se muestra desde entonces durante %1 días.</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Its name has no date. Give it one:</source>
        <translation>Su nombre no tiene fecha. Dele una:</translation>
    </message>
</context>
<context>
    <name>polynya::StatusCard</name>
    <message>
        <source>Accept it</source>
        <translation>Aceptarla</translation>
    </message>
    <message>
        <source>Keep the old</source>
        <translation>Mantener la actual</translation>
    </message>
    <message>
        <source>Plan the journey that the vehicle was given, from its launch. Then follow it.</source>
        <translation>Planifique el viaje que se dio al vehículo, desde su lanzamiento. Luego sígalo.</translation>
    </message>
    <message>
        <source>Follow this plan</source>
        <translation>Seguir este plan</translation>
    </message>
    <message>
        <source>There is no fix yet.</source>
        <translation>Aún no hay ninguna posición.</translation>
    </message>
    <message>
        <source>Working out how the mission stands…</source>
        <translation>Calculando el estado de la misión…</translation>
    </message>
    <message>
        <source>No alerts.</source>
        <translation>Sin alertas.</translation>
    </message>
    <message>
        <source>The best new route is not safe</source>
        <translation>La mejor ruta nueva no es segura</translation>
    </message>
    <message>
        <source>A new route is ready</source>
        <translation>Hay una ruta nueva</translation>
    </message>
    <message>
        <source>A new route would change little</source>
        <translation>Una ruta nueva cambiaría poco</translation>
    </message>
    <message>
        <source>Fixes set aside: %1. The logbook lists them first.</source>
        <translation>Posiciones apartadas: %1. La bitácora las muestra primero.</translation>
    </message>
</context>
<context>
    <name>polynya::StopDialog</name>
    <message>
        <source>Days on station</source>
        <translation>Días en estación</translation>
    </message>
    <message>
        <source>Arrive no earlier than</source>
        <translation>Llegar no antes del</translation>
    </message>
    <message>
        <source>Arrive no later than</source>
        <translation>Llegar no después del</translation>
    </message>
    <message>
        <source>Change Stop</source>
        <translation>Cambiar parada</translation>
    </message>
    <message>
        <source>The best way</source>
        <translation>El mejor camino</translation>
    </message>
    <message>
        <source>A section, on its straight line</source>
        <translation>Una sección, sobre su línea recta</translation>
    </message>
    <message>
        <source>A section, as often as possible</source>
        <translation>Una sección, tantas veces como se pueda</translation>
    </message>
    <message>
        <source>Leg to here</source>
        <translation>Tramo hasta aquí</translation>
    </message>
    <message>
        <source>There and back is two. An even number ends where the section began</source>
        <translation>Ida y vuelta son dos. Un número par termina donde empezó la sección</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
</context>
<context>
    <name>polynya::StopsForm</name>
    <message>
        <source>Best order</source>
        <translation>Mejor orden</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>Añadir parada</translation>
    </message>
    <message>
        <source>Put up to 10 stops between the start and the goal in the quickest order</source>
        <translation>Pone en el orden más rápido hasta 10 paradas entre el inicio y el destino</translation>
    </message>
    <message>
        <source>Name or position</source>
        <translation>Nombre o posición</translation>
    </message>
    <message>
        <source>More for %1</source>
        <translation>Más para %1</translation>
    </message>
    <message>
        <source>Change Stop</source>
        <translation>Cambiar parada</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Remove Stop</source>
        <translation>Quitar parada</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>Parada %1</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>%1 days on station</source>
        <translation>%1 días en estación</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde el %1</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>hasta el %1</translation>
    </message>
    <message>
        <source>Section, Stay and Dates…</source>
        <translation>Sección, estancia y fechas…</translation>
    </message>
    <message>
        <source>section, as often as possible</source>
        <translation>sección, tantas veces como se pueda</translation>
    </message>
    <message>
        <source>section ×%1</source>
        <translation>sección ×%1</translation>
    </message>
    <message>
        <source>section, stay, dates…</source>
        <translation>sección, estancia, fechas…</translation>
    </message>
</context>
<context>
    <name>polynya::StudyWindow</name>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Risk by month</source>
        <translation>Riesgo por mes</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>Ice extent</source>
        <translation>Extensión del hielo</translation>
    </message>
    <message>
        <source>The Paper&apos;s Study</source>
        <translation>El estudio del artículo</translation>
    </message>
    <message>
        <source>Path-book</source>
        <translation>Libro de rutas</translation>
    </message>
    <message>
        <source>The study plans each month&apos;s routes between all waypoints, at each speed, ice limit and homogeneity, and flies them through each year&apos;s ice. Choose the years and press Run.</source>
        <translation>El estudio planifica las rutas de cada mes entre todos los puntos, para cada velocidad, límite de hielo y homogeneidad, y las simula con el hielo de cada año. Elija los años y pulse Ejecutar.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Años</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>planned on</source>
        <translation>planificado con</translation>
    </message>
    <message>
        <source>Show Route</source>
        <translation>Mostrar ruta</translation>
    </message>
</context>
<context>
    <name>polynya::Units</name>
    <message>
        <source>NM</source>
        <translation>MN</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>kn</source>
        <translation>kn</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>cm/s</source>
        <translation>cm/s</translation>
    </message>
    <message>
        <source>km/day</source>
        <translation>km/día</translation>
    </message>
    <message>
        <source>Ah</source>
        <translation>Ah</translation>
    </message>
    <message>
        <source>kWh</source>
        <translation>kWh</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>%1/day</source>
        <translation>%1/día</translation>
    </message>
</context>
<context>
    <name>polynya::VehicleExportDialog</name>
    <message>
        <source>Export for the Vehicle</source>
        <translation>Exportar para el vehículo</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>First list&apos;s number</source>
        <translation>Número de la primera lista</translation>
    </message>
    <message>
        <source>Most points in a list</source>
        <translation>Máximo de puntos por lista</translation>
    </message>
    <message>
        <source>Longest leg</source>
        <translation>Tramo más largo</translation>
    </message>
    <message>
        <source> km</source>
        <translation> km</translation>
    </message>
    <message>
        <source>Arrival radius</source>
        <translation>Radio de llegada</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Save in Folder…</source>
        <translation>Guardar en una carpeta…</translation>
    </message>
    <message>
        <source>The usual 8</source>
        <translation>Los 8 habituales</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Checking the legs…</source>
        <translation>Comprobando los tramos…</translation>
    </message>
    <message>
        <source>The lists were read back, and their legs keep off land, ice, shoals and keep-out areas. No export has been tried on a real vehicle: run it in your simulator first.</source>
        <translation>Las listas se releyeron, y sus tramos evitan tierra, hielo, bajos y zonas prohibidas. Ninguna exportación se ha probado en un vehículo real: ejecútela antes en su simulador.</translation>
    </message>
    <message>
        <source>Exported line</source>
        <translation>Línea exportada</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>¿Reemplazar %1?</translation>
    </message>
    <message>
        <source>The lists were saved.</source>
        <translation>Las listas se guardaron.</translation>
    </message>
    <message>
        <source>Circle it</source>
        <translation>Dar vueltas en ella</translation>
    </message>
    <message>
        <source>End the mission</source>
        <translation>Terminar la misión</translation>
    </message>
    <message>
        <source>At the goal</source>
        <translation>En el destino</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>%1 is saved with them. It says what to upload and when, and what to check.</source>
        <translation>%1 se guarda con ellas. Dice qué subir y cuándo, y qué comprobar.</translation>
    </message>
    <message>
        <source>Practice ice gives only training files, under names that no vehicle loads. Load observed ice for files that can be flown.</source>
        <translation>El hielo de práctica solo da archivos de entrenamiento, con nombres que ningún vehículo carga. Cargue hielo observado para obtener archivos que se puedan navegar.</translation>
    </message>
</context>
<context>
    <name>polynya::VehicleForm</name>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>The vehicle&apos;s speed through the water</source>
        <translation>La velocidad del vehículo respecto al agua</translation>
    </message>
    <message>
        <source>Dives to</source>
        <translation>Desciende a</translation>
    </message>
    <message>
        <source>Currents are averaged from the surface to this depth</source>
        <translation>Las corrientes se promedian desde la superficie hasta esta profundidad</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Presets are approximate. Check them against your own vehicle.</source>
        <translation>Los valores predefinidos son aproximados. Compárelos con los de su vehículo.</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>Save this vehicle by name</source>
        <translation>Guardar este vehículo con un nombre</translation>
    </message>
    <message>
        <source>Forget this saved vehicle</source>
        <translation>Olvidar este vehículo guardado</translation>
    </message>
    <message>
        <source>Choose Vehicle</source>
        <translation>Elegir vehículo</translation>
    </message>
    <message>
        <source>Choose a vehicle</source>
        <translation>Elija un vehículo</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (modificado)</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Of the full battery</source>
        <translation>De la batería llena</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Se desconoce</translation>
    </message>
    <message>
        <source>Already used</source>
        <translation>Ya gastado</translation>
    </message>
    <message>
        <source>Before this journey begins</source>
        <translation>Antes de empezar este viaje</translation>
    </message>
    <message>
        <source>Draw, moving</source>
        <translation>Gasto en marcha</translation>
    </message>
    <message>
        <source>In all, with sensors</source>
        <translation>En total, con los sensores</translation>
    </message>
    <message>
        <source>Draw, waiting</source>
        <translation>Gasto en espera</translation>
    </message>
    <message>
        <source>A powered vehicle also pays to stem the current</source>
        <translation>Un vehículo propulsado gasta además en vencer la corriente</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>The share of the battery to arrive with</source>
        <translation>La proporción de batería con la que llegar</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Pick the speed that uses least</source>
        <translation>Elegir la velocidad más frugal</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>The least speed to try</source>
        <translation>La menor velocidad que se prueba</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>The greatest speed to try</source>
        <translation>La mayor velocidad que se prueba</translation>
    </message>
    <message>
        <source>Draw is for</source>
        <translation>Gasto medido a</translation>
    </message>
    <message>
        <source>The speed at which the moving draw was measured</source>
        <translation>La velocidad a la que se midió el gasto en marcha</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Propulsion grows as the speed to this power</source>
        <translation>La propulsión crece como la velocidad elevada a esta potencia</translation>
    </message>
    <message>
        <source>Save Vehicle</source>
        <translation>Guardar vehículo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Turns amp-hours into energy. View &gt; Battery shows them</source>
        <translation>Convierte amperios-hora en energía. Ver &gt; Batería los muestra</translation>
    </message>
    <message>
        <source>Draw grows with speed</source>
        <translation>El consumo crece con la velocidad</translation>
    </message>
</context>
<context>
    <name>polynya::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Fit to Journey</source>
        <translation>&amp;Encuadrar el viaje</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Turn &amp;North Up</source>
        <translation>&amp;Norte arriba</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>&amp;Antarctic</source>
        <translation>An&amp;tártico</translation>
    </message>
    <message>
        <source>A&amp;rctic</source>
        <translation>Árti&amp;co</translation>
    </message>
    <message>
        <source>Pla&amp;y or Pause</source>
        <translation>&amp;Reproducir o pausar</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Space</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneles</translation>
    </message>
    <message>
        <source>&amp;Distances</source>
        <translation>&amp;Distancias</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilómetros</translation>
    </message>
    <message>
        <source>Nautical Miles</source>
        <translation>Millas náuticas</translation>
    </message>
    <message>
        <source>Po&amp;sitions</source>
        <translation>Po&amp;siciones</translation>
    </message>
    <message>
        <source>Decimal Degrees</source>
        <translation>Grados decimales</translation>
    </message>
    <message>
        <source>Degrees and Minutes</source>
        <translation>Grados y minutos</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>C&amp;olores</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Sp&amp;eeds</source>
        <translation>V&amp;elocidades</translation>
    </message>
    <message>
        <source>As the Distances, per Hour</source>
        <translation>Como las distancias, por hora</translation>
    </message>
    <message>
        <source>Metres a Second</source>
        <translation>Metros por segundo</translation>
    </message>
    <message>
        <source>Centimetres a Second</source>
        <translation>Centímetros por segundo</translation>
    </message>
    <message>
        <source>Knots</source>
        <translation>Nudos</translation>
    </message>
    <message>
        <source>Kilometres a Day</source>
        <translation>Kilómetros al día</translation>
    </message>
    <message>
        <source>&amp;Battery</source>
        <translation>&amp;Batería</translation>
    </message>
    <message>
        <source>Kilowatt-hours</source>
        <translation>Kilovatios-hora</translation>
    </message>
    <message>
        <source>Amp-hours</source>
        <translation>Amperios-hora</translation>
    </message>
    <message>
        <source>Per Cent</source>
        <translation>Porcentaje</translation>
    </message>
</context>
<context>
    <name>polynya::WatchForm</name>
    <message>
        <source>The vehicle is disabled, and drifts</source>
        <translation>El vehículo está averiado y deriva</translation>
    </message>
    <message>
        <source>The vehicle is disabled.</source>
        <translation>El vehículo está averiado.</translation>
    </message>
    <message>
        <source>The vehicle flies again.</source>
        <translation>El vehículo vuelve a navegar.</translation>
    </message>
    <message>
        <source>Stop watching these logs</source>
        <translation>Dejar de vigilar estos registros</translation>
    </message>
    <message>
        <source>Remove Logs</source>
        <translation>Quitar los registros</translation>
    </message>
    <message>
        <source>Log folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Log files…</source>
        <translation>Archivos…</translation>
    </message>
    <message>
        <source>Type a fix…</source>
        <translation>Posición…</translation>
    </message>
    <message>
        <source>Give the folder in which the vehicle&apos;s logs arrive. It is watched, and so are the ice folders.</source>
        <translation>Indique la carpeta a la que llegan los registros del vehículo. Se vigila, igual que las carpetas de hielo.</translation>
    </message>
    <message>
        <source>Watching %1. Fixes: %2.</source>
        <translation>Vigilando %1. Posiciones: %2.</translation>
    </message>
    <message>
        <source>Next stop</source>
        <translation>Siguiente parada</translation>
    </message>
    <message>
        <source>The logbook decides which stops have been reached. Choose another if it is wrong</source>
        <translation>La bitácora decide qué paradas se han alcanzado. Elija otra si se equivoca</translation>
    </message>
    <message>
        <source>Corrected the next stop to %1.</source>
        <translation>Se corrigió la próxima parada a %1.</translation>
    </message>
    <message>
        <source>Correct the Next Stop</source>
        <translation>Corregir la próxima parada</translation>
    </message>
    <message>
        <source>Plan on it</source>
        <translation>Usarlo</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Aprendido</translation>
    </message>
    <message>
        <source>Plan the next route on what was learned, in place of what was assumed</source>
        <translation>Planificar la próxima ruta con lo aprendido, en vez de lo supuesto</translation>
    </message>
    <message>
        <source>Change What Is Learned</source>
        <translation>Cambiar lo que se aprende</translation>
    </message>
    <message>
        <source>Replay as of</source>
        <translation>Repetir a fecha de</translation>
    </message>
    <message>
        <source>Use only the fixes and charts that were known on that day</source>
        <translation>Usar solo las posiciones y cartas que se conocían ese día</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Repetir</translation>
    </message>
</context>
<context>
    <name>polynya::WaypointModel</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Change Waypoint</source>
        <translation>Cambiar punto</translation>
    </message>
</context>
<context>
    <name>polynya::WaypointsPanel</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search the waypoints</source>
        <translation>Buscar entre los puntos</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Add Waypoint</source>
        <translation>Añadir punto</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste Positions or Rows</source>
        <translation>Pegar posiciones o filas</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Remove Waypoint</source>
        <translation>Quitar punto</translation>
    </message>
    <message>
        <source>Paste Waypoints</source>
        <translation>Pegar puntos</translation>
    </message>
    <message>
        <source>Reorder Waypoints</source>
        <translation>Reordenar puntos</translation>
    </message>
</context>
</TS>
