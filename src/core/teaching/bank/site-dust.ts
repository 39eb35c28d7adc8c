import type {Exercise} from "../exercise.js";

export const SITE_DUST: Readonly<Record<string, readonly Exercise[]>> = {
  drop: [
    {
      question:
        "A conveyor drops {tonnage} t of coal with {moisture} % moisture once, in a mean wind of {wind} m/s. How much PM10 does it raise?",
      inputs: {wind: 2.2, moisture: 2, tonnage: 5e5},
      output: "pm10",
      vary: {tonnage: [2e5, 2e6, 50000], moisture: [2, 4.5, 0.5], wind: [2, 6, 0.2]},
      hint: "Both brackets equal 1, which leaves k × 0.0016 kg per tonne.",
    },
    {
      question:
        "A port drops {tonnage} t three times, at {wind} m/s and {moisture} % moisture. Sprays hold back {abatement} %. How much TSP is left?",
      inputs: {wind: 5, moisture: 4, tonnage: 2e6, drops: 3, abatement: 75},
      output: "tsp",
      vary: {tonnage: [1e6, 6e6, 250000], wind: [3, 6.5, 0.5], moisture: [2.5, 4.5, 0.5], abatement: [55, 75, 5]},
      hint: "Work out the factor for one drop first. A quarter of the dust escapes the sprays.",
    },
  ],
  "wind-erosion": [
    {
      question:
        "A flat {area} m² of overburden is disturbed once. The fastest wind at 10 m is then {wind} m/s. How much TSP blows off?",
      inputs: {shape: "flat", material: "overburden", wind: 25, area: 1e5, periods: 1},
      output: "tsp",
      vary: {area: [50000, 2e5, 10000], wind: [22, 30, 1]},
      hint: "The friction velocity is 0.053 × 25 m/s. Take the threshold from it, and remember that P is in grams.",
    },
    {
      question:
        "A cone of uncrusted coal has {area} m² of surface. In each of {periods} periods the fastest wind at 10 m is {wind} m/s. How much PM10 blows off?",
      inputs: {shape: "a", wind: 16, area: 20000, periods: 50},
      output: "pm10",
      vary: {area: [5000, 30000, 500], periods: [20, 60, 10], wind: [14, 18, 1]},
      hint: "Only the 12 % of the surface at a wind ratio of 0.9 passes the threshold.",
    },
  ],
  "mine-operations": [
    {
      question: "A grader covers {distance} km at {speed} km/h. How much PM10 does it raise?",
      inputs: {operation: "grader", speed: 10, distance: 5000},
      output: "pm10",
      vary: {distance: [2000, 12000, 500], speed: [8, 16, 1]},
      hint: "Scale the 15 µm equation, not the TSP one.",
    },
    {
      question:
        "A dozer works {hours} hours on overburden with {silt} % silt and {moisture} % moisture. How much PM2.5 does it raise?",
      inputs: {operation: "overburdenDozer", silt: 8, moisture: 5, hours: 2000},
      output: "pm25",
      vary: {hours: [1000, 5000, 250], silt: [5, 12, 1], moisture: [3, 10, 1]},
      hint: "PM2.5 is scaled from TSP. The factor is in kg per hour.",
    },
  ],
  "haul-road": [
    {
      question:
        "Trucks with a mean weight of {weight} t drive {distance} km on a dry road with {silt} % silt. How much PM10 do they raise?",
      inputs: {silt: 12, weight: 100, distance: 10000},
      output: "pm10",
      vary: {weight: [50, 200, 10], distance: [5000, 40000, 2500], silt: [5, 15, 1]},
      hint: "The silt bracket equals 1, and 100 t is 110.2 short tons.",
    },
    {
      question:
        "Trucks with a mean weight of {weight} t drive {distance} km on a road with 12 % silt. It has {wetDays} wet days a year, and watering keeps its moisture ratio at 3.5. How much PM10 is left?",
      inputs: {silt: 12, weight: 100, distance: 10000, wetDays: 73, moistureRatio: 3.5},
      output: "pm10",
      vary: {weight: [50, 200, 10], distance: [5000, 40000, 2500], wetDays: [40, 140, 10]},
      hint: "Four days in five are dry. A ratio of 3.5 lies halfway between 75 % and 95 %.",
    },
  ],
  "surface-mine": [
    {
      question:
        "A contractor drills {holes} holes, with collectors that hold back {drillingControl} %, and grades {graderDistance} km at 10 km/h with no control. How much PM10 is that in all?",
      inputs: {coalMoisture: 4.5, holes: 20000, drillingControl: 60, graderDistance: 10000, graderSpeed: 10},
      output: "pm10",
      vary: {holes: [10000, 30000, 1000], drillingControl: [60, 80, 5], graderDistance: [5000, 15000, 1000]},
      hint: "Drilling gives 0.28 kg a hole. Grading gives 0.6 × 0.0056 × S² kg a km.",
    },
    {
      question:
        "Trucks of {emptyWeight} t empty carry {coal} t of coal in 100 t loads, on a {coalTrip} km round trip with 12 % silt. There is no rain, and watering holds back 75 %. How much PM10 does the hauling raise?",
      inputs: {
        coalMoisture: 4.5,
        coal: 1e6,
        payload: 100,
        emptyWeight: 80,
        coalTrip: 5,
        roadSilt: 12,
        wetDays: 0,
        roadControl: 75,
      },
      output: "coalHaul",
      vary: {emptyWeight: [60, 90, 5], coal: [5e5, 3e6, 1e5], coalTrip: [3, 8, 1]},
      hint: "The trucks drive 50,000 km at a mean weight of 130 t. Convert that to short tons.",
    },
  ],
};
