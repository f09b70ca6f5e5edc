<?xml version="1.0" encoding="UTF-8"?>
<!-- All that needs no window. The command starts exactly these bundles, so every library is listed. -->
<feature id="org.afpm.core.feature" label="AFPM Core" version="1.0.0.qualifier">
  <plugin id="org.afpm." version="0.0.0"/>
  <plugin id="org.afpm.analysis" version="0.0.0"/>
  <plugin id="org.afpm.charts" version="0.0.0"/>
  <plugin id="org.afpm.cli" version="0.0.0"/>
  <plugin id="org.afpm.drawing" version="0.0.0"/>
  <plugin id="org.afpm.engine" version="0.0.0"/>
  <plugin id="org.afpm.exchange" version="0.0.0"/>
  <plugin id="org.afpm.geometry" version="0.0.0"/>
  <plugin id="org.afpm.io" version="0.0.0"/>
  <plugin id="org.afpm.library" version="0.0.0"/>
  <plugin id="org.afpm.materials" version="0.0.0"/>
  <plugin id="org.afpm.model" version="0.0.0"/>
  <plugin id="org.afpm.numerics" version="0.0.0"/>
  <plugin id="org.afpm.runs" version="0.0.0"/>
  <plugin id="org.afpm.sizing" version="0.0.0"/>
  <plugin id="org.afpm.solver" version="0.0.0"/>
  <plugin id="org.afpm.solver.conformal" version="0.0.0"/>
  <plugin id="org.afpm.solver.fourier" version="0.0.0"/>
  <plugin id="org.afpm.solver.getdp" version="0.0.0"/>
  <plugin id="org.afpm.solver.leakage" version="0.0.0"/>
  <plugin id="org.afpm.solver.loss" version="0.0.0"/>
  <plugin id="org.afpm.solver.mec" version="0.0.0"/>
  <plugin id="org.afpm.solver.saturation" version="0.0.0"/>
  <plugin id="org.afpm.solver.slicefem" version="0.0.0"/>
  <plugin id="org.afpm.solver.subdomain" version="0.0.0"/>
  <plugin id="org.afpm.testkit" version="0.0.0"/>

  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.svggen" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.jfree.jfreechart" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
</feature>
