<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Zone" filter=""/>
      <rule key="rule1" symbol="1" label="Site" filter=""/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="0.55" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="86,180,233,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option name="type" type="QString" value="collection"/>
              <Option name="properties" type="Map">
                <Option name="fillColor" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="type" type="int" value="3"/>
                  <Option name="expression" type="QString" value="array_get(array('#e69f00', '#56b4e9', '#009e73', '#f0e442', '#0072b2', '#cc79a7'), (coalesce(attribute($currentfeature, 'colour'), $id + 1) - 1) % 6)"/>
                </Option>
              </Option>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="1" clip_to_extent="1">
        <layer class="GeometryGenerator" pass="1" enabled="1">
          <Option type="Map">
            <Option name="SymbolType" type="QString" value="Marker"/>
            <Option name="geometryModifier" type="QString" value="make_point(&quot;site_x&quot;, &quot;site_y&quot;)"/>
          </Option>
          <symbol name="@1@0" type="marker" alpha="1" clip_to_extent="1">
            <layer class="SimpleMarker" pass="0" enabled="1">
              <Option type="Map">
                <Option name="name" type="QString" value="circle"/>
                <Option name="color" type="QString" value="26,26,26,255"/>
                <Option name="outline_color" type="QString" value="255,255,255,255"/>
                <Option name="size" type="QString" value="1.96"/>
              </Option>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="type" type="QString" value="collection"/>
                  <Option name="properties" type="Map">
                    <Option name="size" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="3"/>
                      <Option name="expression" type="QString" value="min(2, sqrt(&quot;area_km2&quot;) * 1000000 / @map_scale / 4)"/>
                    </Option>
                  </Option>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="site_id" fontSize="9" fontSizeUnit="Point" fontWeight="50" textColor="26,26,26,255">
        <text-buffer bufferDraw="1" bufferSize="0.5" bufferSizeUnits="MM" bufferColor="255,255,255,255"/>
      </text-style>
      <placement placement="0" dist="1.2" distUnits="MM" geometryGeneratorEnabled="1"
          geometryGeneratorType="PointGeometry" geometryGenerator="make_point(&quot;site_x&quot;, &quot;site_y&quot;)"/>
      <rendering drawLabels="1" obstacle="0"/>
      <dd_properties>
        <Option type="Map">
          <Option name="type" type="QString" value="collection"/>
          <Option name="properties" type="Map">
            <Option name="Show" type="Map">
              <Option name="active" type="bool" value="true"/>
              <Option name="type" type="int" value="3"/>
              <Option name="expression" type="QString" value="sqrt(&quot;area_km2&quot;) * 1000000 / @map_scale > 20"/>
            </Option>
          </Option>
        </Option>
      </dd_properties>
    </settings>
  </labeling>
</qgis>
