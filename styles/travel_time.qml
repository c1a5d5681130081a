<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" alphaBand="-1" opacity="0.85">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" clip="0">
          <item value="5" label="Under 5 min" color="#ffffcc" alpha="255"/>
          <item value="10" label="5 to 10 min" color="#d0edc0" alpha="255"/>
          <item value="15" label="10 to 15 min" color="#a1dab4" alpha="255"/>
          <item value="20" label="15 to 20 min" color="#5fbdb8" alpha="255"/>
          <item value="30" label="20 to 30 min" color="#1d9fbc" alpha="255"/>
          <item value="60" label="30 min to 1 h" color="#207fb2" alpha="255"/>
          <item value="120" label="1 to 2 h" color="#225ea8" alpha="255"/>
          <item value="240" label="2 to 4 h" color="#153e80" alpha="255"/>
          <item value="inf" label="4 h or more" color="#081d58" alpha="255"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
