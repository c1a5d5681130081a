<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" alphaBand="-1" opacity="0.85">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" clip="0">
          <item value="250" label="Under 250 m" color="#ffffcc" alpha="255"/>
          <item value="500" label="250 to 500 m" color="#d0edc0" alpha="255"/>
          <item value="1000" label="500 m to 1 km" color="#a1dab4" alpha="255"/>
          <item value="2000" label="1 to 2 km" color="#5fbdb8" alpha="255"/>
          <item value="5000" label="2 to 5 km" color="#1d9fbc" alpha="255"/>
          <item value="10000" label="5 to 10 km" color="#207fb2" alpha="255"/>
          <item value="20000" label="10 to 20 km" color="#225ea8" alpha="255"/>
          <item value="50000" label="20 to 50 km" color="#153e80" alpha="255"/>
          <item value="inf" label="50 km or more" color="#081d58" alpha="255"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
