package org.afpm.importers;

import static org.afpm.acceptance.MaterialFiles.assertRefused;
import static org.afpm.acceptance.MaterialFiles.assertWarns;
import static org.afpm.acceptance.MaterialFiles.one;
import static org.afpm.acceptance.MaterialFiles.read;
import static org.afpm.solver.material.MagnetisationCurve.MU_0;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.acceptance.MaterialFiles;
import org.afpm.io.UserFiles;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.InvalidInputException;
import org.junit.jupiter.api.Test;

class MaterialTablesTest {
  private static final String CURVE = "100,0.9\n1000,1.45\n10000,1.8\n";

  private static String losses(SteelEntry steel) {
    return steel.getLosses().stream()
        .map(
            curve ->
                curve.getFrequency()
                    + ": "
                    + curve.getFluxDensity()
                    + " > "
                    + curve.getLoss().map(loss -> Math.round(loss * 100) / 100.0))
        .collect(Collectors.joining("; "));
  }

  @Test
  void readsOneCurveFromManyLayouts() {
    for (String text :
        List.of(
            CURVE,
            "0.9 100\n1.45 1000\n1.8 10000\n",
            "H,B\n0,0\n" + CURVE,
            "3\n100 0.9\n1000 1.45\n10000 1.8\n",
            "\"H (A/m),B (T)\";\n\"100,0.9\";\n1000,1.45;\n10000,1.8;\n",
            "x,y\n10000,1.8\n1000,1.45\n100,0.9\n",
            "B [mT];H [kA/m]\n900;0,1\n1450;1\n1800;10\n",
            "Magnetisierungskurve bei 50 Hz\nFeldstärke;Induktion\nA/cm;T\n1;0,9\n10;1,45\n100;1,8\n",
            "H_kA_per_m,B_gauss,mu_r\n0.1,9000,7162\n1,14500,1154\n10,18000,143\n",
            "No.\tH/(A·m⁻¹)\tB/kG\n1\t100\t9\n2\t1,000\t14.5\n3\t10,000\t18\n",
            "Magnetic Field (A/m),Magnetic Field (T)\n" + CURVE,
            "H (A/m),H (Oe),B (T),J (T)\n100,1.257,0.9,0.9\n1000,12.57,1.45,1.449\n10000,125.7,1.8,1.787\n",
            "H (A/m),100,1000,10000\nB (T),0.9,1.45,1.8\n",
            "H (A/m),B (T)\n100,0.9\n1000,1.45\nextrapolated from here\n10000,1.8\n",
            "% H in A/m, B in T\n100 0.9\n1000 1.45\n10000 1.8\n",
            "磁场强度（A/m）,磁感应强度（T）\n" + CURVE,
            "B (T),H (A/m) 50 Hz,H (A/m) 400 Hz\n0.9,100,140\n1.45,1000,1050\n1.8,10000,\n",
            "Material,H (A/m),B (T),Remark\nM1,100,0.9,\nM1,1000,1.45,knee\nM1,10000,1.8,\n",
            "H (A/m),B (T),,Density (kg/m3),7650\n" + CURVE,
            "Thickness:,0.35,mm\nDensity:,7650,kg/m3\nH (A/m),B (T)\n" + CURVE)) {
      SteelEntry steel = one(SteelEntry.class, text);
      assertEquals(
          "0 100 1000 10000 | 0 0.9 1.45 1.8",
          steel.getFieldStrength() + " | " + steel.getFluxDensity(),
          text);
    }
  }

  @Test
  void readsOneLossTableFromManyLayouts() {
    for (String text :
        List.of(
            "f (Hz),B (T),P (W/kg)\n50,1,0.9\n50,1.5,2.2\n400,1,17\n",
            "Loss [W/kg];Frequency [kHz];Jmax [mT]\n17;0,4;1000\n2,2;0,05;1500\n0,9;0,05;1000\n",
            "f (Hz),B (T),P (W/kg)\n50,1,0.9\n,1.5,2.2\n400,1,17\n",
            "T\tW/kg at 50 Hz\tVA/kg at 50 Hz\tW/kg at 400 Hz\n1.0\t0.9\t1.6\t17\n1.5\t2.2\t28\t\n",
            "Core loss in W/kg\nB (T),50 Hz,400 Hz\n1,0.9,17\n1.5,2.2,-\n",
            "Core loss (W/kg) by frequency (Hz)\nB (T),50,400\n1,0.9,17\n1.5,2.2,\n",
            "Core loss (W/kg) by frequency (Hz)\n,50,400\n1,0.9,17\n1.5,2.2,\n",
            ",Loss (W/kg),\nB (T),50 Hz,0.4 kHz\n1,0.9,17\n1.5,2.2,\n",
            "Loss W/kg,1.0,1.5\n50 Hz,0.9,2.2\n400 Hz,17,\n",
            "Iron loss [W/kg]\nf (Hz),1.0 T,1.5 T\n50,0.9,2.2\n400,17,\n",
            "50 Hz,,400 Hz,\nB (T),P (W/kg),B (T),P (W/kg)\n1,0.9,1,17\n1.5,2.2,,\n",
            "f=50 Hz\nB(T)\tP(W/kg)\n1\t0,9\n1,5\t2,2\n\nf=400 Hz\nB(T)\tP(W/kg)\n1\t17\n",
            "B (T),P (W/kg)\n# 50 Hz\n1,0.9\n1.5,2.2\n# 400 Hz\n1,17\n",
            "Frequency (Hz),50\nB (T),P (W/kg)\n1,0.9\n1.5,2.2\nFrequency (Hz),400\nB (T),P (W/kg)\n1,17\n",
            "B (kG),Freq,Core Loss (W/lb),Eddy loss (W/lb)\n10,50,0.408,0.1\n15,50,0.998,0.2\n10,400,7.711,3\n",
            "Density: 7.5 g/cm³\nf,B,Pv (kW/m³)\n50,1,6.75\n50,1.5,16.5\n400,1,127.5\n")) {
      assertEquals(
          "50.0: 1 1.5 > 0.9 2.2; 400.0: 1 > 17", losses(one(SteelEntry.class, text)), text);
    }
  }

  @Test
  void readsFluxDensitiesThatCarryTheirUnit() {
    assertEquals(
        "50.0: 0.5 1 1.5 > 0.3 0.9 2.2; 400.0: 0.5 1 > 5 17",
        losses(one(SteelEntry.class, "W/kg,50Hz,400Hz\n0.5T,0.3,5\n1.0T,0.9,17\n1.5T,2.2,\n")));
  }

  @Test
  void readsCurveAndLossesSideBySide() {
    for (String text :
        List.of(
            "J (T),W/kg 50 Hz,A/m 50 Hz,W/kg 400 Hz\n1,0.9,100,17\n1.5,2.2,1500,\n",
            "H (A/m),J (T),,B (T),P 50 Hz (W/kg),P 400 Hz (W/kg)\n100,1,,1,0.9,17\n1500,1.5,,1.5,2.2,\n")) {
      SteelEntry steel = one(SteelEntry.class, text);
      assertEquals(1.5 + MU_0 * 1500, steel.getFluxDensity().max(), 1e-12, text);
      assertEquals("50.0: 1 1.5 > 0.9 2.2; 400.0: 1 > 17", losses(steel), text);
    }
  }

  @Test
  void tellsSeveralMaterialsApart() {
    for (String text :
        List.of(
            "H (A/m),M270 B (T),M400 B (T)\n100,0.9,0.5\n1000,1.45,1.3\n",
            "Material: M270\nH (A/m),B (T)\n100,0.9\n1000,1.45\nMaterial: M400\nH (A/m),B (T)\n100,0.5\n1000,1.3\n",
            "M270\nH (A/m),B (T)\n100,0.9\n1000,1.45\n\nM400\nH (A/m),B (T)\n100,0.5\n1000,1.3\n",
            "M270,,M400,\nH (A/m),B (T),H (A/m),B (T)\n100,0.9,100,0.5\n1000,1.45,1000,1.3\n",
            "grade,H (A/m),B (T)\nM270,100,0.9\nM270,1000,1.45\nM400,100,0.5\nM400,1000,1.3\n")) {
      assertEquals(
          List.of("M270 1.45", "M400 1.3"),
          read(text).materials().stream()
              .map(
                  each ->
                      each.entry().getName()
                          + " "
                          + ((SteelEntry) each.entry()).getFluxDensity().max())
              .toList(),
          text);
    }
  }

  @Test
  void readsTheSheetsOfAWorkbook() throws IOException {
    Map<String, String> sheets = new LinkedHashMap<>();
    sheets.put("About", MaterialFiles.sheet("Grade;M1\nDensity;7600;kg/m3"));
    sheets.put("Curve", MaterialFiles.sheet("100;0,9\n1000;1.45\n10000;1,8"));
    sheets.put("50 Hz", MaterialFiles.sheet("B (T);W/kg\n1;0.9\n1.5;2.2"));
    sheets.put("400Hz", MaterialFiles.sheet("B (T);W/kg\n1;17"));
    SteelEntry steel =
        (SteelEntry) read("book.xlsx", MaterialFiles.workbook(sheets)).materials().get(0).entry();
    assertEquals(
        "M1 7600.0 0 0.9 1.45 1.8",
        steel.getName() + " " + steel.getDensity() + " " + steel.getFluxDensity());
    assertEquals("50.0: 1 1.5 > 0.9 2.2; 400.0: 1 > 17", losses(steel));
  }

  @Test
  void convertsOerstedAndGauss() {
    for (SteelEntry steel :
        List.of(
            one(SteelEntry.class, "H (Oe),B (G)\n4,8504\n20,14920\n"),
            one(SteelEntry.class, "8504,4\n14920,20\n", "hUnit=Oe", "bUnit=G"))) {
      assertEquals(1591.55, steel.getFieldStrength().max(), 0.005);
      assertEquals(1.492, steel.getFluxDensity().max(), 1e-12);
    }
  }

  @Test
  void asksWhereATableIsUnclear() {
    assertRefused("4,8504\n20,14920\n100,17700\n", "--h-unit", "--b-unit");
    assertRefused("H,B\n0.1,0.9\n1,1.45\n10,1.8\n", "--h-unit");
    assertRefused("H (A/m),B\n100,900\n1000,1450\n", "--b-unit");
    assertRefused("H (x10^3 A/m),B (T)\n100,0.9\n1000,1.45\n", "--h-unit");
    assertRefused("0.2,14.3\n0.5,76.7\n0.8,205\n1,349\n", "--loss-column");
    assertRefused("f,B,P\n50,1,0.9\n", "--loss-unit");
    assertRefused("B (T),P (W/kg)\n1,0.9\n", "--frequency");
    assertRefused("f,B (T),P (W/m3)\n50,1,6800\n", "--density");
    assertEquals(
        "400.0: 1 > 17",
        losses(
            one(
                SteelEntry.class,
                "17,1\n",
                "lossColumn=1",
                "bColumn=2",
                "lossUnit=W/kg",
                "frequency=400")));
  }

  @Test
  void refusesWhatNoSteelDoes() {
    assertRefused("H (A/m),B (T)\n100,0.9\n1000,1.45\n5000,1.2\n", "1.2 T at 5000 A/m");
    assertRefused("H (A/m),B (T)\n100,900\n1000,1450\n", "units");
    assertRefused("B (T),H (A/m)\n" + CURVE, "order of the columns");
    assertRefused(
        "H (A/m),B (T)\n-2000,-1.5\n-50,0\n0,1\n2000,1.5\n50,0\n0,-1\n", "hysteresis loop");
    assertRefused("H (A/m),B (T)\n0,0\n450000,0.6\n900000,1.2\n", "magnet");
    assertRefused("f,B (T),P (W/kg)\n50,1,6800\n", "units");
  }

  @Test
  void saysWhatItAssumes() {
    assertWarns(read(CURVE), "A/m and T assumed");
    assertWarns(read("H (A/m),B (T)\n100,0.9\n500,\n1000,1.45\n"), "line 3");
    assertWarns(read("H (A/m),B (T)\n" + CURVE + "\nx (mm),y (mm),z (mm)\n1,2,3\n"), "left out");
  }

  /** J falls by 0.05·μ0·H to a knee at 90 % of HcJ; Br falls by 0.12 and HcJ by 0.5 %/K. */
  @Test
  void fitsAMagnetToItsCurves() {
    StringBuilder text = new StringBuilder("grade,T_C,H_kApm,J_T\n");
    for (int temperature : new int[] {60, 120}) {
      double remanence = 1.3 * (1 - 0.0012 * (temperature - 20));
      double coercivity = 1600 * (1 - 0.005 * (temperature - 20));
      for (double share : new double[] {0, 0.45, 0.9, 1}) {
        text.append(
            "N1,%s,%s,%s\n"
                .formatted(
                    temperature,
                    share * coercivity,
                    share == 1 ? 0 : remanence - 0.05e3 * MU_0 * share * coercivity));
      }
    }
    MagnetEntry magnet = one(MagnetEntry.class, text.toString());
    assertArrayEquals(
        new double[] {1.3, 1.05, -0.0012, 1.6, -0.005},
        new double[] {
          magnet.getRemanence(),
          magnet.getRecoilPermeability(),
          magnet.getRemanenceCoefficient(),
          magnet.getCoercivity() / 1e6,
          magnet.getCoercivityCoefficient()
        },
        1e-6);
    assertEquals(0.9, magnet.getKneeRatio(), 0.01);
    assertEquals(1.2, one(MagnetEntry.class, "-900000\t0\n-450000\t0.6\n0\t1.2\n").getRemanence());
  }

  @Test
  void refusesFilesPastTheLimits() throws IOException {
    assertRefused("H,B\n" + "100,0.9\n".repeat(100_001), "100,000 rows");
    byte[] far =
        MaterialFiles.workbook(Map.of("Sheet", "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"));
    assertThrows(InvalidInputException.class, () -> read("far.xlsx", far));
    byte[] bomb = MaterialFiles.workbook(Map.of("Sheet", " ".repeat(UserFiles.MAX_BYTES)));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> read("bomb.xlsx", bomb))
            .getMessage()
            .contains("unpacks"));
  }
}
