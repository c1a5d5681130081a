<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Existing" filter="&quot;new&quot; &lt; 0.5"/>
      <rule key="rule1" symbol="1" label="New" filter="&quot;new&quot; >= 0.5"/>
      <rule key="rule2" symbol="2" label="No value" filter="&quot;new&quot; IS NULL"/>
      <rule key="rule3" symbol="3" label="Closed site" filter=""/>
      <rule key="rule4" symbol="4" label="Site" filter=""/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="209,229,240,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="224,72,43,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="189,189,189,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill" alpha="1" clip_to_extent="1">
        <layer class="GeometryGenerator" pass="1" enabled="1">
          <Option type="Map">
            <Option name="SymbolType" type="QString" value="Marker"/>
            <Option name="geometryModifier" type="QString" value="aggregate(@layer, 'collect', make_point(&quot;site_x&quot;, &quot;site_y&quot;), attribute($currentfeature, 'closed') = 1)"/>
          </Option>
          <symbol name="@3@0" type="marker" alpha="1" clip_to_extent="1">
            <layer class="SimpleMarker" pass="0" enabled="1">
              <Option type="Map">
                <Option name="name" type="QString" value="cross2"/>
                <Option name="outline_color" type="QString" value="178,24,43,255"/>
                <Option name="outline_width" type="QString" value="0.7"/>
                <Option name="size" type="QString" value="3"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol name="4" type="fill" alpha="1" clip_to_extent="1">
        <layer class="GeometryGenerator" pass="1" enabled="1">
          <Option type="Map">
            <Option name="SymbolType" type="QString" value="Marker"/>
            <Option name="geometryModifier" type="QString" value="make_point(&quot;site_x&quot;, &quot;site_y&quot;)"/>
          </Option>
          <symbol name="@4@0" type="marker" alpha="1" clip_to_extent="1">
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
