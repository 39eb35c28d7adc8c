import type {Exercise} from "../exercise.js";

export const SITE_DUST: Readonly<Record<string, readonly Exercise[]>> = {
  drop: [
    {
      question:
        "A conveyor drops {tonnage} t of coal once. The coal has {moisture} % moisture, and the mean wind speed is {wind} m/s. How much PM10 goes into the air?",
      inputs: {wind: 2.2, moisture: 2, tonnage: 5e5},
      output: "pm10",
      vary: {tonnage: [2e5, 2e6, 50000], moisture: [2, 4.5, 0.5], wind: [2, 6, 0.2]},
      hint: "Both brackets equal 1, so the emission factor is k × 0.0016 kg per tonne.",
    },
    {
      question:
        "A port handles {tonnage} t of coal and drops it three times. The mean wind speed is {wind} m/s, and the coal has {moisture} % moisture. Water sprays remove {abatement} % of the dust. How much total dust (TSP) goes into the air?",
      inputs: {wind: 5, moisture: 4, tonnage: 2e6, drops: 3, abatement: 75},
      output: "tsp",
      vary: {tonnage: [1e6, 6e6, 250000], wind: [3, 6.5, 0.5], moisture: [2.5, 4.5, 0.5], abatement: [55, 75, 5]},
      hint: "First calculate the emission factor for one drop. A quarter of the dust escapes the sprays.",
    },
  ],
  "wind-erosion": [
    {
      question:
        "A flat area of overburden covers {area} m² and is disturbed once. Afterwards, the fastest wind at a height of 10 m is {wind} m/s. How much total dust (TSP) blows away?",
      inputs: {shape: "flat", material: "overburden", wind: 25, area: 1e5, periods: 1},
      output: "tsp",
      vary: {area: [50000, 2e5, 10000], wind: [22, 30, 1]},
      hint: "The friction velocity is 0.053 × 25 m/s. Subtract the threshold from it. Remember that P is in grams per m².",
    },
    {
      question:
        "A cone-shaped pile of loose coal has a surface of {area} m². It is disturbed {periods} times. After each disturbance, the fastest wind at a height of 10 m is {wind} m/s. How much PM10 blows away in total?",
      inputs: {shape: "a", wind: 16, area: 20000, periods: 50},
      output: "pm10",
      vary: {area: [5000, 30000, 500], periods: [20, 60, 10], wind: [14, 18, 1]},
      hint: "The wind passes the threshold on only 12 % of the surface, where the wind ratio is 0.9.",
    },
  ],
  "mine-operations": [
    {
      question:
        "A grader levels {distance} km of road at a speed of {speed} km/h. How much PM10 does it put into the air?",
      inputs: {operation: "grader", speed: 10, distance: 5000},
      output: "pm10",
      vary: {distance: [2000, 12000, 500], speed: [8, 16, 1]},
      hint: "PM10 is a share of the dust up to 15 µm, so do not start from the equation for TSP.",
    },
    {
      question:
        "A bulldozer works for {hours} hours on overburden that has {silt} % silt and {moisture} % moisture. How much PM2.5 does it put into the air?",
      inputs: {operation: "overburdenDozer", silt: 8, moisture: 5, hours: 2000},
      output: "pm25",
      vary: {hours: [1000, 5000, 250], silt: [5, 12, 1], moisture: [3, 10, 1]},
      hint: "PM2.5 is a share of the total dust (TSP). The emission factor is in kg per hour.",
    },
  ],
  "haul-road": [
    {
      question:
        "Trucks with a mean weight of {weight} t drive {distance} km on a dry, unpaved road that has {silt} % silt. How much PM10 do they put into the air?",
      inputs: {silt: 12, weight: 100, distance: 10000},
      output: "pm10",
      vary: {weight: [50, 200, 10], distance: [5000, 40000, 2500], silt: [5, 15, 1]},
      hint: "The bracket with the silt equals 1. A weight of 100 t is 110.2 short tons.",
    },
    {
      question:
        "Trucks with a mean weight of {weight} t drive {distance} km on an unpaved road that has 12 % silt. There are {wetDays} wet days a year. Watering keeps the road 3.5 times as moist as an unwatered road. How much PM10 goes into the air?",
      inputs: {silt: 12, weight: 100, distance: 10000, wetDays: 73, moistureRatio: 3.5},
      output: "pm10",
      vary: {weight: [50, 200, 10], distance: [5000, 40000, 2500], wetDays: [40, 140, 10]},
      hint: "Four days in five are dry. At a moisture ratio of 3.5, the efficiency of watering is halfway between 75 % and 95 %.",
    },
  ],
  "surface-mine": [
    {
      question:
        "A mine drills {holes} holes. Each hole produces 0.28 kg of PM10, and dust collectors remove {drillingControl} % of it. A grader also levels {graderDistance} km of road with no dust control, and produces 0.336 kg of PM10 per km. How much PM10 goes into the air in total?",
      inputs: {coalMoisture: 4.5, holes: 20000, drillingControl: 60, graderDistance: 10000, graderSpeed: 10},
      output: "pm10",
      vary: {holes: [10000, 30000, 1000], drillingControl: [60, 80, 5], graderDistance: [5000, 15000, 1000]},
      stated: {B: "the dust before control (t)"},
      hint: "First find B, the dust that each source produces before control. Only the drilling has a control.",
    },
    {
      question:
        "Trucks carry {coal} t of coal in loads of 100 t, and return empty. An empty truck weighs {emptyWeight} t, and the round trip is {coalTrip} km. On this dry road, each km produces 422.85 g of PM10, times (W / 3) to the power of 0.45. W is the mean weight of a truck in short tons, and a short ton is 0.9072 t. Watering removes 75 % of the dust. How much PM10 goes into the air?",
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
      stated: {B: "the dust before control (t)"},
      hint: "The trucks drive 50,000 km at a mean weight of 130 t. Convert this weight to short tons.",
    },
  ],
};
