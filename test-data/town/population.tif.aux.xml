<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">35</MDI>
      <MDI key="STATISTICS_MEAN">1.4306151645207</MDI>
      <MDI key="STATISTICS_MINIMUM">0</MDI>
      <MDI key="STATISTICS_STDDEV">2.7066789384309</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">97.08</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
